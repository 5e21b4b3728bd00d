import assert from 'node:assert/strict';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { inTempFolder, program } from '../program/program.mjs';
import { startServer } from '../program/server.mjs';
import { percentile, race, report, time } from './measure.mjs';
import { dotnetPeer } from './peers.mjs';
import { sclFiles, sclSource } from './sources.mjs';

async function timed(action) {
  const start = performance.now();
  await action();
  return (performance.now() - start) / 1000;
}

async function startEditing(folder, name, text) {
  const server = await startServer(program, ['lsp'], folder);
  const uri = pathToFileURL(join(folder, name)).href;
  await server.connection.sendNotification('initialized', {});
  await server.diagnose('textDocument/didOpen', { textDocument: { uri, languageId: 'scl', version: 0, text } });
  return { ...server, uri };
}

export async function start() {
  const [files, empty, ours, peer] = [sclFiles(1, 60), dotnetPeer('EmptyServer'), [], []];
  const folder = inTempFolder(files);
  // A first session of some seconds leaves its start-up profile, as a user's does.
  const first = await startEditing(folder, 'file0.scl', files['file0.scl']);
  await new Promise((resolve) => setTimeout(resolve, 4000));
  await first.stop();
  for (let round = 0, server; round < 11; round++) {
    ours.push(await timed(async () => (server = await startEditing(folder, 'file0.scl', files['file0.scl']))));
    await server.stop();
    peer.push(await timed(async () => (server = await startServer(empty, [], folder))));
    await server.stop();
  }
  const [own, other] = [percentile(ours, 0.5), percentile(peer, 0.5)];
  report('Server start to first diagnostics', time(own), `empty OmniSharp ${time(other)}`, own / other, { most: 1.25 });
}

/** Types a statement, letter by letter, in eight places. After each letter it asks for completion, as an editor does. */
export async function edit() {
  const text = sclSource(200, 5000);
  const folder = inTempFolder({ ...sclFiles(200, 1000), 'edited.scl': text });
  const [cold] = race(3, folder, [program, 'check', 'edited.scl']);
  const { connection, diagnose, stop, uri } = await startEditing(folder, 'edited.scl', text);
  const blanks = text.split('\n').flatMap((line, index) => (line === '   size = len( label )' ? [index + 1] : []));
  const [edits, completions] = [[], []];
  for (const line of blanks.filter((_, index) => index % 16 === 0).slice(0, 8).reverse()) {
    let problems;
    for (const [index, letter] of [...'\ntotal = count * abs( size ) + 1'].entries()) {
      const at = { line, character: Math.max(index - 1, 0) };
      const change = { textDocument: { uri, version: edits.length + 1 }, contentChanges: [{ range: { start: at, end: at }, text: letter }] };
      edits.push(await timed(async () => (problems = await diagnose('textDocument/didChange', change))));
      completions.push(await timed(() => connection.sendRequest('textDocument/completion', { textDocument: { uri }, position: { line, character: index } })));
    }
    assert.deepEqual(problems, []);
  }
  await stop();
  for (const [work, times, most] of [['Edit to diagnostics', edits, 50], ['Completion', completions, 20]]) {
    const slow = percentile(times, 0.95);
    const share = `${((100 * slow) / cold.seconds).toFixed(0)}% of a cold check, ${time(cold.seconds)}`;
    report(`${work}, 5,000 lines, 95th percentile`, `median ${time(percentile(times, 0.5))}`, share, slow * 1000, { most, unit: ' ms' });
  }
}
