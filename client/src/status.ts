import * as vscode from 'vscode';
import { State, type LanguageClient } from 'vscode-languageclient/node';
import { languageIds, probe } from './server';

/** Starts and restarts the server, and shows how it is. */
export function superviseServer(context: vscode.ExtensionContext, client: LanguageClient, server: string): void {
  const item = vscode.languages.createLanguageStatusItem('logictools.server', languageIds);
  item.name = item.text = 'LogicTools';
  const show = (state: State): void => {
    const isStopped = state === State.Stopped;
    item.busy = state === State.Starting;
    item.detail = isStopped ? 'The server is not running' : item.busy ? 'Starting' : 'Ready';
    item.severity = isStopped ? vscode.LanguageStatusSeverity.Error : vscode.LanguageStatusSeverity.Information;
    item.command = isStopped
      ? { title: 'Restart', command: 'logictools.restart' }
      : { title: 'Show Log', command: 'logictools.showLog' };
  };

  let hasTried = false;
  const start = async (): Promise<void> => {
    hasTried = true;
    const problem = await probe(server);
    if (problem === undefined) {
      await (client.isRunning() ? client.restart() : client.start());
    } else {
      show(State.Stopped);
      client.outputChannel.appendLine(`${server}: ${problem}`);
      void explainFailure(server, problem);
    }
  };

  // Any .txt file wakes the extension, since it may be a listing, but only logic starts the server.
  const startFor = (document: vscode.TextDocument): void => {
    if (languageIds.includes(document.languageId) && !hasTried) {
      void start();
    }
  };
  vscode.workspace.textDocuments.forEach(startFor);
  context.subscriptions.push(
    item,
    client.onDidChangeState(({ newState }) => {
      show(newState);
    }),
    vscode.workspace.onDidOpenTextDocument(startFor),
    vscode.commands.registerCommand('logictools.restart', start),
    vscode.commands.registerCommand('logictools.showLog', () => {
      client.outputChannel.show();
    }),
  );
}

async function explainFailure(server: string, problem: string): Promise<void> {
  const isChosen = Boolean(vscode.workspace.getConfiguration('logictools').get<string>('serverPath'));
  const advice = isChosen
    ? 'Correct or clear the setting logictools.serverPath, and reload the window.'
    : 'Install the VSIX that was built for this system, or ask for the program to be allowed by your virus scanner.';
  if (
    await vscode.window.showErrorMessage(`LogicTools cannot start ${server}: ${problem}. ${advice}`, 'Open Settings')
  ) {
    await vscode.commands.executeCommand('workbench.action.openSettings', 'logictools.serverPath');
  }
}
