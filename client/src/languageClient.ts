import * as vscode from 'vscode';
import { LanguageClient } from 'vscode-languageclient/node';
import { encodingArguments, languageIds } from './server';

const settingsFile = 'logictools.json';
const saveCommand = 'logictools.saveSettings';

export function createLanguageClient(context: vscode.ExtensionContext, server: string): LanguageClient {
  context.subscriptions.push(
    vscode.commands.registerCommand(saveCommand, async (uri: vscode.Uri) =>
      (await vscode.workspace.openTextDocument(uri)).save(),
    ),
  );
  return new LanguageClient(
    'logictools',
    'LogicTools',
    { command: server, args: ['lsp', ...encodingArguments()] },
    {
      documentSelector: languageIds.map((language) => ({ language })),
      middleware: {
        // The old side of a diff is not code that anyone can mend.
        handleDiagnostics: (uri, diagnostics, next) => {
          next(uri, uri.scheme === 'git' ? [] : diagnostics);
        },
        provideCodeActions: async (document, range, actionContext, token, next) => {
          const actions = await next(document, range, actionContext, token);
          actions?.forEach(saveEditedSettings);
          return actions;
        },
      },
    },
  );
}

/** Settings take effect when they are on disk, so a fix that edits them also saves them. */
function saveEditedSettings(action: vscode.Command | vscode.CodeAction): void {
  if (action instanceof vscode.CodeAction) {
    const settings = action.edit?.entries().find(([uri]) => uri.path.endsWith(`/${settingsFile}`));
    if (settings) {
      action.command = { title: 'Save the settings', command: saveCommand, arguments: [settings[0]] };
    }
  }
}
