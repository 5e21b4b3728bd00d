import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { basename, extname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { inTempFolder, program, succeed } from '../program/program.mjs';
import { startServer } from '../program/server.mjs';
import { percentile, report, time } from './measure.mjs';
import { dotnetPeer } from './peers.mjs';
import { proModelSource, sclFiles, sclSource } from './sources.mjs';

async function timed(action) {
  const start = performance.now();
  await action();
  return (performance.now() - start) / 1000;
}

async function startEditing(folder, name, text) {
  const server = await startServer(program, ['lsp'], folder);
  const uri = pathToFileURL(join(folder, name)).href;
  await server.connection.sendNotification('initialized', {});
  const textDocument = { uri, languageId: extname(name).slice(1), version: 0, text };
  const opened = await server.diagnose('textDocument/didOpen', { textDocument });
  return { ...server, uri, opened };
}

export async function start() {
  const files = sclFiles(1, 60);
  const empty = dotnetPeer('EmptyServer');
  const ours = [];
  const peer = [];
  const folder = inTempFolder(files);
  // A first session of some seconds leaves its start-up profile, as a user's does.
  const first = await startEditing(folder, 'file0.scl', files['file0.scl']);
  await new Promise((resolve) => setTimeout(resolve, 4000));
  await first.stop();
  for (let round = 0, server; round < 21; round++) {
    ours.push(await timed(async () => (server = await startEditing(folder, 'file0.scl', files['file0.scl']))));
    await server.stop();
    peer.push(await timed(async () => (server = await startServer(empty, [], folder))));
    await server.stop();
  }
  const [own, other] = [percentile(ours, 0.5), percentile(peer, 0.5)];
  report('Server start to first diagnostics', time(own), `empty OmniSharp ${time(other)}`, own / other, { most: 1.15 });
}

const findings = 200;

/** Each has a line that is in every routine or operation, a mistake to put after that line, and a statement to type. */
const languages = {
  SCL: {
    name: 'edited.scl',
    text: sclSource(200, 5000),
    anchor: '   size = len( label )',
    mistake: '   size = missing',
    typed: 'total = count * abs( size ) + 1',
  },
  ProModel: {
    name: 'edited.promodel',
    text: proModelSource(200, 5000),
    anchor: '    Size = 1',
    mistake: '    Size = Missing',
    typed: 'Weight = Made * Sqrt(Size) + 1',
  },
};

/** Spreads the mistakes evenly over the text. */
function withMistakes({ text, anchor, mistake }) {
  const parts = text.split(`${anchor}\n`);
  const before = (index) => Math.floor((index * findings) / (parts.length - 1));
  const mistakesAt = (index) =>
    Array.from({ length: before(index) - before(index - 1) }, (_, each) => `${index}_${each}`);
  const linesAt = (index) => [anchor, ...mistakesAt(index).map((suffix) => mistake + suffix)].join('\n');
  return parts.map((part, index) => (index === 0 ? part : `${linesAt(index)}\n${part}`)).join('');
}

/** Types a statement, letter by letter, in eight places. After each letter it asks for completion, as editors do. */
async function timeTyping({ name, text, anchor, typed }) {
  const folder = inTempFolder({ ...sclFiles(200, 1000), [name]: text });
  const { connection, diagnose, stop, uri, opened } = await startEditing(folder, name, text);
  const anchors = text.split(/\r?\n/).flatMap((line, index) => (line === anchor ? [index] : []));
  assert.ok(anchors.length >= 8, `${name} needs eight lines that read '${anchor}'`);
  const places = anchors.filter((_, index) => index % Math.floor(anchors.length / 8) === 0).slice(0, 8);
  const errorsIn = (problems) => problems.filter(({ severity }) => severity === 1).length;
  const edits = [];
  const completions = [];
  for (const above of places.reverse()) {
    let problems;
    for (const [index, letter] of [...`\n${typed}`].entries()) {
      const line = above + 1;
      const at = index === 0 ? { line: above, character: anchor.length } : { line, character: index - 1 };
      const contentChanges = [{ range: { start: at, end: at }, text: letter }];
      const change = { textDocument: { uri, version: edits.length + 1 }, contentChanges };
      edits.push(await timed(async () => (problems = await diagnose('textDocument/didChange', change))));
      const cursor = { textDocument: { uri }, position: { line, character: index } };
      completions.push(await timed(() => connection.sendRequest('textDocument/completion', cursor)));
    }
    assert.equal(errorsIn(problems), errorsIn(opened));
  }
  await stop();
  return { edits, completions, opened };
}

function reportTimes(work, times, most) {
  const median = `median ${time(percentile(times, 0.5))}`;
  report(`${work}, 95th percentile`, median, '', 1000 * percentile(times, 0.95), { most, unit: ' ms' });
}

export async function edit() {
  for (const [name, language] of Object.entries(languages)) {
    const { edits, completions, opened } = await timeTyping({ ...language, text: withMistakes(language) });
    assert.equal(opened.length, findings);
    reportTimes(`Edit to diagnostics, 5,000 lines of ${name} with 200 findings`, edits, 30);
    reportTimes('Completion there', completions, 20);
  }
  if (process.env.LOGICTOOLS_MODEL) {
    await editOwnModel(resolve(process.env.INIT_CWD ?? '', process.env.LOGICTOOLS_MODEL));
  }
}

/** Types at the start of eight operations of a user's model, in a copy of its text. */
async function editOwnModel(path) {
  const isText = extname(path).toLowerCase() === '.promodel';
  const text = isText ? readFileSync(path, 'utf8') : succeed(program, ['convert', path], { maxBuffer: 1 << 28 });
  const typed = 'Wait 2 * Sqrt(Clock()) + 1 min';
  const { edits } = await timeTyping({ name: 'edited.promodel', text, anchor: '  operation {', typed });
  const lines = text.split('\n').length.toLocaleString('en');
  reportTimes(`Edit to diagnostics, ${basename(path)} as ${lines} lines of text`, edits, 50);
}
