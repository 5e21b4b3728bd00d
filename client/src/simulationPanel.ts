import { randomUUID } from 'node:crypto';
import * as vscode from 'vscode';
import { shownUri } from './models';

/** What the page sends: a click on something with a source line, or nothing when it has loaded. */
interface PageMessage {
  file?: string;
  line?: number;
}

const pageScript = `
  const editor = acquireVsCodeApi();
  addEventListener('message', (event) => { document.body.innerHTML = event.data; });
  addEventListener('click', (event) => {
    const link = event.target.closest('[data-line]');
    if (link) editor.postMessage({ file: link.dataset.file, line: Number(link.dataset.line) });
  });
  editor.postMessage({});`;

/** A web view that shows the pages which the server draws. */
export class SimulationPanel {
  private readonly panel: vscode.WebviewPanel;
  private body = '';

  constructor(style: string, closed: () => void) {
    const column = { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true };
    this.panel = vscode.window.createWebviewPanel('logictools.simulation', 'Simulation', column, {
      enableScripts: true,
      localResourceRoots: [],
    });
    this.panel.onDidDispose(closed);
    this.panel.webview.onDidReceiveMessage(async ({ file, line }: PageMessage) => {
      if (file !== undefined && line !== undefined) {
        await this.openSource(file, line);
      } else {
        // The page is loaded anew each time that its tab comes to the front.
        this.show(this.body);
      }
    });

    const nonce = randomUUID();
    this.panel.webview.html = `<!DOCTYPE html><html lang="en"><head><meta charset="utf-8">
      <meta http-equiv="Content-Security-Policy"
        content="default-src 'none'; style-src 'nonce-${nonce}'; script-src 'nonce-${nonce}'">
      <style nonce="${nonce}">${style}</style>
      <script nonce="${nonce}">${pageScript}</script></head><body></body></html>`;
  }

  show(body: string): void {
    this.body = body;
    void this.panel.webview.postMessage(body);
  }

  reveal(): void {
    this.panel.reveal(undefined, true);
  }

  private async openSource(file: string, line: number): Promise<void> {
    const viewColumn = this.panel.viewColumn === vscode.ViewColumn.One ? vscode.ViewColumn.Two : vscode.ViewColumn.One;
    const uri = await shownUri(vscode.Uri.file(file));
    await vscode.window.showTextDocument(uri, { viewColumn, selection: new vscode.Range(line - 1, 0, line - 1, 0) });
  }
}
