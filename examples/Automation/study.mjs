// Builds a model, runs it and reads its statistics: node study.mjs [path of logictools].
// It needs `npm install vscode-jsonrpc`.
import { spawn } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import rpc from 'vscode-jsonrpc/node.js';

const table = {
  locations: 1,
  entities: 2,
  arrivals: 6,
  variables: 9,
  macros: 11,
  general: 18,
  processes: 19,
  routings: 20,
  options: 23,
};
const [entityActivity, exits, timeInSystem] = [9, 1, 3];
const status = { completed: '8', paused: '9' };

const server = spawn(process.argv[2] ?? 'logictools', ['serve'], { stdio: ['pipe', 'pipe', 'inherit'] });
const connection = rpc.createMessageConnection(server.stdout, server.stdin);
const changes = new EventEmitter();
connection.onNotification('StatusChanged', (event) => changes.emit(String(event.status)));
for (const kind of ['RunError', 'TranslationError']) {
  connection.onNotification(kind, ({ description }) => changes.emit('error', new Error(description)));
}
connection.onRequest('InputTextPrompt', ({ message }) => {
  console.log(message, '4');
  return { action: 1, value: '4' };
});
connection.listen();

async function call(method, ...params) {
  const { code, value, message } = await connection.sendRequest(method, ...params);
  if (code !== 0) {
    throw new Error(`${method}: ${message}`);
  }
  return value;
}

async function append(number, fields) {
  await call('AppendRecord', number);
  for (const [field, text] of Object.entries(fields)) {
    await call('SetStringFieldValue', number, Number(field), text);
  }
}

await call('New');
await append(table.locations, { 2: 'Press' });
await append(table.entities, { 2: 'Blank' });
await append(table.variables, { 2: 'Cycle' });
await append(table.macros, { 1: 'Gap', 2: '20' });
await append(table.arrivals, { 1: 'Blank', 2: 'Press', 7: 'Gap' });
await append(table.processes, { 1: 'Blank', 3: 'Press', 4: 'Wait Cycle' });
await append(table.routings, { 6: 'Blank', 7: 'Exit' });
await call('SetStringFieldValue', table.general, 5, 'Prompt "Minutes for a blank?", Cycle');
await call('SetStringFieldValue', table.options, 3, '8');
await call('SetMacro', 'Gap', '10');

await call('PauseAt', 3600);
await Promise.all([once(changes, status.paused), call('Simulate')]);
console.log('Exits after an hour:', await call('GetStatValue', entityActivity, 1, exits));
await Promise.all([once(changes, status.completed), call('Resume')]);

// With no file, these are the results of the last run.
await call('OpenFile');
for (const column of [exits, timeInSystem]) {
  await call('SelectData', 1, 1, 1, entityActivity, column, 1);
  console.log(await call('RecordName'), await call('FieldName'), await call('GetValue'));
}
await call('Quit');
