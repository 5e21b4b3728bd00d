import { basename } from 'node:path';
import * as vscode from 'vscode';
import { CodeLensRequest, type LanguageClient } from 'vscode-languageclient/node';
import { fileOf } from './modelFiles';
import { shownUri } from './models';
import { encodingArguments, languageIds, permissionArguments } from './server';

export const debugType = 'logictools';

/** The argument of the server's Run and Debug lenses. */
interface EntryPoint {
  uri: string;
  entry: string | null;
  isDefault: boolean;
}

interface Launch extends vscode.DebugConfiguration {
  program?: string;
  entry?: string;
}

export function registerDebugging(context: vscode.ExtensionContext, server: string, client: LanguageClient): void {
  context.subscriptions.push(
    vscode.commands.registerCommand('logictools.run', (target?: EntryPoint | vscode.Uri) =>
      start(target, { noDebug: true }),
    ),
    vscode.commands.registerCommand('logictools.debug', (target?: EntryPoint | vscode.Uri) =>
      start(target, { noDebug: false }),
    ),
    vscode.commands.registerCommand('logictools.goToTime', goToTime),
    vscode.debug.registerDebugAdapterDescriptorFactory(debugType, {
      createDebugAdapterDescriptor: () =>
        new vscode.DebugAdapterExecutable(server, ['dap', ...permissionArguments(), ...encodingArguments()]),
    }),
    vscode.debug.registerDebugConfigurationProvider(debugType, {
      // F5 with no launch.json gives an empty configuration.
      resolveDebugConfiguration: (_folder, launch: Launch) =>
        launch.request ? launch : launchFor(activeLogic(), launch),
      resolveDebugConfigurationWithSubstitutedVariables: (_folder, launch: Launch) =>
        chooseEntry({ ...launch, modelAddresses: true }, client),
    }),
  );
}

async function start(target: EntryPoint | vscode.Uri | undefined, options: vscode.DebugSessionOptions): Promise<void> {
  const lens = target instanceof vscode.Uri ? undefined : target;
  const uri = lens ? vscode.Uri.parse(lens.uri) : target instanceof vscode.Uri ? target : activeLogic();
  const launch = launchFor(uri, { entry: lens?.entry ?? undefined });
  if (uri && launch) {
    await vscode.debug.startDebugging(vscode.workspace.getWorkspaceFolder(fileOf(uri)), launch, options);
  }
}

export function activeLogic(): vscode.Uri | undefined {
  const document = vscode.window.activeTextEditor?.document;
  return document && languageIds.includes(document.languageId) ? document.uri : undefined;
}

async function goToTime(): Promise<void> {
  const session = vscode.debug.activeDebugSession;
  const time = await vscode.window.showInputBox({
    title: 'Go to a simulated time, later or earlier',
    placeHolder: '90, 8 hr or 1:30:00',
  });
  if (time) {
    await session?.customRequest('logictools/goToTime', { time });
  }
}

function launchFor(shown: vscode.Uri | undefined, given: Partial<Launch>): Launch | undefined {
  const uri = shown && fileOf(shown);
  if (uri?.scheme !== 'file') {
    void vscode.window.showInformationMessage(
      uri ? 'Save this file to disk to run it.' : 'Open a logic file to run it.',
    );
    return undefined;
  }
  return { ...given, type: debugType, request: 'launch', name: basename(uri.fsPath), program: uri.fsPath };
}

/** Asks where to start when the file leaves it open. If the user declines, returning nothing cancels the launch. */
async function chooseEntry(launch: Launch, client: LanguageClient): Promise<Launch | undefined> {
  if (launch.entry || !launch.program) {
    return launch;
  }

  const uri = client.code2ProtocolConverter.asUri(await shownUri(vscode.Uri.file(launch.program)));
  const lenses = (await client.sendRequest(CodeLensRequest.type, { textDocument: { uri } })) ?? [];
  const entries = lenses
    .filter((lens) => lens.command?.command === 'logictools.run')
    .map((lens) => lens.command?.arguments?.[0] as EntryPoint);
  if (entries.length === 0 || entries.some((entry) => entry.isDefault)) {
    return launch;
  }

  const entry = await vscode.window.showQuickPick(
    entries.flatMap((each) => each.entry ?? []),
    { title: 'Start in which procedure?' },
  );
  return entry === undefined ? undefined : { ...launch, entry };
}
