import * as vscode from 'vscode';
import { debugType } from './debugging';

/** The body of the adapter's `logictools/prompt` event. */
interface Prompt {
  title: string;
  choices: string[];
}

/** Shows the logic's pop-ups as pickers. */
export function registerPrompts(context: vscode.ExtensionContext): void {
  const open = new Map<string, vscode.CancellationTokenSource>();
  const close = (session: vscode.DebugSession): void => {
    open.get(session.id)?.cancel();
    open.delete(session.id);
  };

  context.subscriptions.push(
    vscode.debug.onDidTerminateDebugSession(close),
    vscode.debug.onDidReceiveDebugSessionCustomEvent(async ({ session, event, body }) => {
      if (session.type !== debugType || event !== 'logictools/prompt') {
        return;
      }

      close(session);
      const picker = new vscode.CancellationTokenSource();
      open.set(session.id, picker);
      const answer = await ask(body as Prompt, picker.token);
      if (!picker.token.isCancellationRequested) {
        // The adapter refuses it when the debug console has answered first, and then there is nothing left to do.
        await session.customRequest('logictools/answer', { answer }).then(undefined, () => undefined);
      }
    }),
  );
}

async function ask({ title, choices }: Prompt, token: vscode.CancellationToken): Promise<string | undefined> {
  const options = { title, ignoreFocusOut: true };
  if (choices.length === 0) {
    return vscode.window.showInputBox(options, token);
  }

  // In a label, $(name) would turn into an icon.
  const items = choices.map((choice) => ({ label: choice.replaceAll('$(', '\\$('), choice }));
  return (await vscode.window.showQuickPick(items, options, token))?.choice;
}
