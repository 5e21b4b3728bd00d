import { execFile } from 'node:child_process';
import { access, chmod, constants } from 'node:fs/promises';
import * as vscode from 'vscode';

export const languageIds = ['scl', 'bcl', 'promodel'];

/** The path of the `logictools` program. */
export async function findServer(context: vscode.ExtensionContext): Promise<string> {
  const chosen = vscode.workspace.getConfiguration('logictools').get<string>('serverPath');
  if (chosen) {
    return chosen;
  }

  const bundled = context.asAbsolutePath(`server/logictools${process.platform === 'win32' ? '.exe' : ''}`);
  // A VSIX that was packed on Windows has no execute bits. If this fails too, starting the server says why.
  await access(bundled, constants.X_OK)
    .catch(() => chmod(bundled, 0o755))
    .catch(() => undefined);
  return bundled;
}

/** These settings have machine scope, so no file in a workspace can set them. */
export function permissionArguments(): string[] {
  const settings = vscode.workspace.getConfiguration('logictools');
  const folders = Object.entries(settings.get<Record<string, string>>('mappedFolders', {}));
  return [
    ...(settings.get<boolean>('allowShell') ? ['--allow-shell'] : []),
    ...(settings.get<boolean>('allowNative') ? ['--allow-native'] : []),
    ...folders.flatMap(([windowsFolder, folder]) => ['--map', `${windowsFolder}=${folder}`]),
  ];
}

export function encodingArguments(): string[] {
  const encoding = vscode.workspace.getConfiguration('logictools').get<string>('encoding');
  return encoding ? ['--encoding', encoding] : [];
}

/** Why the program does not run, or nothing when it does. */
export function probe(server: string): Promise<string | undefined> {
  return new Promise((resolve) => {
    try {
      execFile(server, ['--version'], { timeout: 60_000 }, (error, _output, complaint) => {
        resolve(
          error === null
            ? undefined
            : error.code === 'ENOENT'
              ? 'there is no such file'
              : complaint.trim() || error.message,
        );
      });
    } catch (error) {
      resolve(String(error));
    }
  });
}
