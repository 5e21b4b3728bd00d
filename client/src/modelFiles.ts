import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import * as vscode from 'vscode';

/** A binary model's text has the URI of its file, with this scheme. The server knows it too. */
export const modelScheme = 'logictools-model';

const fingerprintKey = 'logictools.modelFingerprint:';

export const textOf = (file: vscode.Uri): vscode.Uri => file.with({ scheme: modelScheme });

/** The file on disk that a document stands for. */
export const fileOf = (uri: vscode.Uri): vscode.Uri =>
  uri.scheme === modelScheme ? uri.with({ scheme: 'file' }) : uri;

const fingerprintOf = (text: string): string =>
  createHash('sha256').update(text.replaceAll('\r\n', '\n')).digest('hex');

/** Shows ProModel's binary models as text, and saves edits back, both through `logictools convert`. */
export class ModelFiles implements vscode.FileSystemProvider {
  private readonly changes = new vscode.EventEmitter<vscode.FileChangeEvent[]>();
  private readonly refusals = new vscode.EventEmitter<{ uri: vscode.Uri; reason: string }>();
  private readonly lastRead = new Map<string, string>();

  readonly onDidChangeFile = this.changes.event;
  readonly onDidRefuseSave = this.refusals.event;

  /** @param state Outlives the window, as unsaved edits do. */
  constructor(
    private readonly server: string,
    private readonly state: vscode.Memento,
  ) {}

  stat(uri: vscode.Uri): Thenable<vscode.FileStat> {
    return vscode.workspace.fs.stat(fileOf(uri));
  }

  readDirectory(uri: vscode.Uri): Thenable<[string, vscode.FileType][]> {
    return vscode.workspace.fs.readDirectory(fileOf(uri));
  }

  async readFile(uri: vscode.Uri): Promise<Uint8Array> {
    const text = await this.convert([fileOf(uri).fsPath]);
    this.lastRead.set(uri.toString(), fingerprintOf(text));

    // With a byte-order mark, neither a setting nor a guess can choose another encoding.
    return Buffer.from(`\uFEFF${text}`);
  }

  /**
   * Notes which version of the model a document's edits start from. A file is also read for a comparison, so a
   * reading counts only once the document holds it.
   */
  async noteVersion(document: vscode.TextDocument): Promise<void> {
    const key = document.uri.toString();
    const read = this.lastRead.get(key);
    if (read !== undefined && read === fingerprintOf(document.getText())) {
      this.lastRead.delete(key);
      await this.state.update(fingerprintKey + key, read);
    }
  }

  async writeFile(uri: vscode.Uri, content: Uint8Array): Promise<void> {
    const key = fingerprintKey + uri.toString();
    const path = fileOf(uri).fsPath;
    const fingerprint = this.state.get<string>(key);
    const guard = fingerprint === undefined ? [] : ['--if-unchanged', fingerprint];
    try {
      await this.convert(['-', '--into', path, ...guard], content);
    } catch (error) {
      this.refusals.fire({ uri, reason: (error as Error).message });
      throw error;
    }

    // The file has ProModel's spelling of what was typed, so its text may differ from the document's.
    await this.state.update(key, fingerprintOf(await this.convert([path])));
  }

  // ProModel saves by replacing the file, so its folder is watched.
  watch(uri: vscode.Uri): vscode.Disposable {
    const file = fileOf(uri);
    const watcher = vscode.workspace.createFileSystemWatcher(
      new vscode.RelativePattern(vscode.Uri.joinPath(file, '..'), '*'),
    );
    const report = (changed: vscode.Uri): void => {
      if (changed.fsPath.toLowerCase() === file.fsPath.toLowerCase()) {
        this.changes.fire([{ type: vscode.FileChangeType.Changed, uri }]);
      }
    };
    watcher.onDidChange(report);
    watcher.onDidCreate(report);
    return watcher;
  }

  createDirectory(uri: vscode.Uri): never {
    throw vscode.FileSystemError.NoPermissions(uri);
  }

  delete(uri: vscode.Uri): never {
    throw vscode.FileSystemError.NoPermissions(uri);
  }

  rename(uri: vscode.Uri): never {
    throw vscode.FileSystemError.NoPermissions(uri);
  }

  private convert(args: string[], input?: Uint8Array): Promise<string> {
    return new Promise((resolve, reject) => {
      const child = execFile(this.server, ['convert', ...args], { maxBuffer: Infinity }, (error, output, complaint) => {
        if (error) {
          reject(new Error(complaint.trim().replace(/^logictools: /, '') || error.message));
        } else {
          resolve(output);
        }
      });

      // A program that has ended early has said why.
      child.stdin?.on('error', () => undefined).end(input);
    });
  }
}
