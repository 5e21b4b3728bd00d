import { spawn } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import { pathToFileURL } from 'node:url';
import rpc from 'vscode-jsonrpc/node.js';

/** Starts a language server, and waits for its answer to `initialize`. */
export async function startServer(command, args, folder) {
  const child = spawn(command, args);
  const connection = rpc.createMessageConnection(child.stdout, child.stdin);
  const events = new EventEmitter();
  connection.onNotification('textDocument/publishDiagnostics', (published) => events.emit('published', published));
  connection.onNotification('window/logMessage', ({ message }) => events.emit('logged', message));
  connection.listen();
  child.on('exit', () => connection.dispose());
  await connection.sendRequest('initialize', {
    processId: null,
    rootUri: pathToFileURL(folder).href,
    capabilities: {},
  });
  return {
    connection,
    events,
    pid: child.pid,
    /** Sends a notification, and gives the diagnostics that follow it. */
    diagnose: async (method, params) =>
      (await Promise.all([once(events, 'published'), connection.sendNotification(method, params)]))[0][0].diagnostics,
    stop: () => Promise.all([once(child, 'exit'), child.kill('SIGKILL')]),
  };
}
