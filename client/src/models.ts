import { open } from 'node:fs/promises';
import { basename } from 'node:path';
import * as vscode from 'vscode';
import { fileOf, ModelFiles, modelScheme, textOf } from './modelFiles';

const modelName = /\.(mod|bak|pkg)$/i;
const packageMark = 0xabcdabcf;
const saveAsText = 'Save as .promodel';

/**
 * Opens ProModel's binary models as text. Go, Fortran and AMPL have `.mod` files too, so no pattern in the manifest
 * claims the name: a tab is replaced only after a look at its file's first bytes.
 */
export function registerModels(context: vscode.ExtensionContext, server: string): void {
  const files = new ModelFiles(server, context.workspaceState);

  // An automatic save may catch a line half typed, which is no reason to interrupt.
  let isSavingByHand = true;
  const adopt = async (document: vscode.TextDocument): Promise<void> => {
    if (document.uri.scheme === modelScheme) {
      await files.noteVersion(document);
      if (document.languageId !== 'promodel') {
        await vscode.languages.setTextDocumentLanguage(document, 'promodel');
      }
    }
  };
  context.subscriptions.push(
    vscode.workspace.registerFileSystemProvider(modelScheme, files, { isCaseSensitive: process.platform === 'linux' }),
    vscode.workspace.onDidOpenTextDocument(adopt),
    vscode.workspace.onDidChangeTextDocument(({ document }) => adopt(document)),
    vscode.window.tabGroups.onDidChangeTabs(({ opened }) => Promise.all(opened.map(replaceIfModel))),
    vscode.workspace.onWillSaveTextDocument(({ reason }) => {
      isSavingByHand = reason === vscode.TextDocumentSaveReason.Manual;
    }),
    files.onDidRefuseSave(({ uri, reason }) => isSavingByHand && offerToSaveAsText(uri, reason)),
    vscode.commands.registerCommand('logictools.saveAsText', () =>
      saveTextOf(vscode.window.activeTextEditor?.document),
    ),
  );
  vscode.workspace.textDocuments.forEach((document) => void adopt(document));
  vscode.window.tabGroups.all.flatMap((group) => group.tabs).forEach((tab) => void replaceIfModel(tab));
}

/** The URI at which a file is to be shown: that of its text if it is a binary model, and else its own. */
export async function shownUri(file: vscode.Uri): Promise<vscode.Uri> {
  return file.scheme === 'file' && modelName.test(file.path) && (await isModel(file.fsPath)) ? textOf(file) : file;
}

async function replaceIfModel(tab: vscode.Tab): Promise<void> {
  if (!(tab.input instanceof vscode.TabInputText) || tab.isDirty) {
    return;
  }

  const file = tab.input.uri;
  const text = await shownUri(file);
  if (text !== file) {
    const options = { viewColumn: tab.group.viewColumn, preview: false, background: !tab.isActive };
    await vscode.commands.executeCommand('vscode.open', text, options);
    const binaryTabs = vscode.window.tabGroups.all
      .flatMap((group) => group.tabs)
      .filter((each) => each.input instanceof vscode.TabInputText && each.input.uri.toString() === file.toString());
    await vscode.window.tabGroups.close(binaryTabs, true);
  }
}

// A model starts with a number that reads as a date, 11YYMMDDHH, and unlike a text it has zero bytes soon after.
async function isModel(path: string): Promise<boolean> {
  try {
    const file = await open(path);
    const { buffer, bytesRead } = await file.read(Buffer.alloc(512), 0, 512, 0).finally(() => file.close());
    const stamp = buffer.readUInt32LE(0);
    const isDate = /^1[0-2]\d\d(0[1-9]|1[0-2])(0[1-9]|[12]\d|3[01])\d\d$/.test(String(stamp));
    return stamp === packageMark || (isDate && buffer.subarray(0, bytesRead).includes(0));
  } catch {
    return false;
  }
}

async function offerToSaveAsText(uri: vscode.Uri, reason: string): Promise<void> {
  // A dialog, since VS Code shows its own notice of the failure, which cannot hold our button.
  const message = `${basename(uri.fsPath)} was not saved. Your edits are still in the editor.`;
  if (await vscode.window.showWarningMessage(message, { modal: true, detail: reason }, saveAsText)) {
    await saveTextOf(await vscode.workspace.openTextDocument(uri));
  }
}

async function saveTextOf(document: vscode.TextDocument | undefined): Promise<void> {
  if (document?.uri.scheme !== modelScheme) {
    return;
  }

  const file = fileOf(document.uri);
  const defaultUri = file.with({ path: file.path.replace(modelName, '.promodel') });
  const target = await vscode.window.showSaveDialog({ defaultUri, filters: { 'ProModel text': ['promodel'] } });
  if (target === undefined) {
    return;
  }

  if (modelName.test(target.path)) {
    void vscode.window.showErrorMessage(
      'Text must not take the place of a binary model. Choose a name that ends in .promodel.',
    );
    return;
  }

  await vscode.workspace.fs.writeFile(target, Buffer.from(document.getText()));
  await vscode.window.showTextDocument(target, { preview: false });
}
