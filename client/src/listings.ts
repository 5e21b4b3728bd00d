import * as vscode from 'vscode';

const banner = /^\s*\*{20,}\s+(\*[ \t]*\*\s+)*\*[^\r\n]*(list(ing|ado|agem)[^\r\n]*model|model[^\r\n]*list)/i;
const topOfFile = new vscode.Range(0, 0, 12, 0);

/**
 * Gives ProModel's listings their language. They are .txt files whose banner takes several lines,
 * which no pattern in the manifest can test.
 */
export function claimListings(context: vscode.ExtensionContext): void {
  // One that the user has turned back into plain text stays so.
  const claimed = new Set<string>();
  const claim = (document: vscode.TextDocument): void => {
    if (
      document.languageId === 'plaintext' &&
      !claimed.has(document.uri.toString()) &&
      banner.test(document.getText(topOfFile))
    ) {
      claimed.add(document.uri.toString());
      void vscode.languages.setTextDocumentLanguage(document, 'promodel');
    }
  };
  const forget = (document: vscode.TextDocument): void => {
    if (document.isClosed) {
      claimed.delete(document.uri.toString());
    }
  };
  vscode.workspace.textDocuments.forEach(claim);
  context.subscriptions.push(
    vscode.workspace.onDidOpenTextDocument(claim),
    vscode.workspace.onDidCloseTextDocument(forget),
  );
}
