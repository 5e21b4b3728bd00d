import * as vscode from 'vscode';
import { ExecuteCommandRequest, type LanguageClient } from 'vscode-languageclient/node';

export function registerExterns(context: vscode.ExtensionContext, client: LanguageClient): void {
  context.subscriptions.push(vscode.commands.registerCommand('logictools.generateExterns', () => showExterns(client)));
}

async function showExterns(client: LanguageClient): Promise<void> {
  const source = vscode.window.activeTextEditor?.document;
  const request = source && {
    command: 'logictools.externs',
    arguments: [client.code2ProtocolConverter.asUri(source.uri)],
  };
  const content = request && ((await client.sendRequest(ExecuteCommandRequest.type, request)) as string);
  if (!content) {
    void vscode.window.showInformationMessage('This file has no routine or procedure to declare.');
    return;
  }

  const externs = await vscode.workspace.openTextDocument({ language: 'scl', content });
  await vscode.window.showTextDocument(externs, vscode.ViewColumn.Beside);
  void vscode.window.showInformationMessage(
    "The form of these entries is a guess: QUEST's is not published. Check the first of them in your QUEST.",
  );
}
