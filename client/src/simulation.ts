import * as vscode from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import { activeLogic, debugType } from './debugging';
import { SimulationPanel } from './simulationPanel';

/** The server's answer to `logictools/diagram`. */
interface Page {
  style: string;
  html: string;
}

const typingPause = 400;

/** Decides what the Simulation view shows: the run that is being debugged, or else the diagram of a file. */
export function registerSimulation(context: vscode.ExtensionContext, client: LanguageClient): void {
  let panel: SimulationPanel | undefined;
  let previewed: vscode.Uri | undefined;
  let redrawing: NodeJS.Timeout | undefined;

  const session = (): vscode.DebugSession | undefined =>
    vscode.debug.activeDebugSession?.type === debugType ? vscode.debug.activeDebugSession : undefined;
  // The adapter refuses this when the run has just ended, and then there is nothing to follow.
  const follow = (show: boolean): unknown =>
    session()
      ?.customRequest('logictools/simulation', { show })
      .then(undefined, () => undefined);
  const draw = (uri?: vscode.Uri): Promise<Page> =>
    client.sendRequest<Page>('logictools/diagram', {
      textDocument: uri && { uri: client.code2ProtocolConverter.asUri(uri) },
    });

  const open = async (): Promise<SimulationPanel> => {
    const style = panel ? '' : (await draw()).style;
    return (panel ??= new SimulationPanel(style, () => {
      panel = undefined;
      follow(false);
    }));
  };
  const preview = async (): Promise<void> => {
    const { html } = await draw(previewed);
    panel?.show(html);
  };

  context.subscriptions.push(
    vscode.commands.registerCommand('logictools.showSimulation', async (uri?: vscode.Uri) => {
      previewed = uri ?? activeLogic() ?? previewed;
      (await open()).reveal();
      await (session() ? follow(true) : preview());
    }),
    vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
      if (panel && !session() && contentChanges.length > 0 && document.uri.toString() === previewed?.toString()) {
        clearTimeout(redrawing);
        redrawing = setTimeout(() => void preview(), typingPause);
      }
    }),
    vscode.debug.registerDebugConfigurationProvider(debugType, {
      resolveDebugConfigurationWithSubstitutedVariables: (_folder, launch) =>
        panel ? { ...launch, showSimulation: true } : launch,
    }),
    vscode.debug.onDidReceiveDebugSessionCustomEvent(async ({ session: from, event, body }) => {
      if (from.type === debugType && event === 'logictools/simulation') {
        (await open()).show((body as Page).html);
      }
    }),
  );
}
