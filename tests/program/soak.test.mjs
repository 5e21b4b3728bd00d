import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import rpc from 'vscode-jsonrpc/node.js';
import { root } from '../../client/scripts/tools.mjs';
import { chooser } from '../benchmarks/sources.mjs';
import { inTempFolder, program } from './program.mjs';
import { startServer } from './server.mjs';

const examples = [
  'SCLMACROS/dispatch.scl',
  'LOGICS/routing.scl',
  'BCLMACROS/routing.bcl',
  'ProModel/clinic.promodel',
  'ProModel/assembly_listing.txt',
];
const requests = [
  'hover',
  'completion',
  'definition',
  'references',
  'signatureHelp',
  'documentSymbol',
  'codeAction',
  'inlayHint',
  'foldingRange',
  'semanticTokens/full',
];
const cancelled = -32800;

function positionOf(text, offset) {
  const lines = text.slice(0, offset).split('\n');
  return { line: lines.length - 1, character: lines.at(-1).length };
}

test(
  '20,000 edits, requests and cancellations leave the server sound, up to date and no larger',
  { timeout: 400_000 },
  async (context) => {
    const originals = Object.fromEntries(
      examples.map((path) => [basename(path), readFileSync(join(root, 'examples', path), 'utf8').replaceAll('\r', '')]),
    );
    const folder = inTempFolder(originals);
    const { connection, events, pid, stop } = await startServer(program, ['lsp'], folder);
    context.after(stop);
    const [latest, faults, sizes, choose] = [new Map(), [], [], chooser(1)];
    events
      .on('published', (published) => latest.set(published.uri, published))
      .on('logged', (message) => faults.push(message));
    await connection.sendNotification('initialized', {});
    const documents = Object.entries(originals).map(([name, text]) => ({
      name,
      text,
      uri: pathToFileURL(join(folder, name)).href,
      version: 0,
    }));
    for (const { uri, text, name } of documents) {
      const languageId = name.endsWith('.scl') ? 'scl' : name.endsWith('.bcl') ? 'bcl' : 'promodel';
      await connection.sendNotification('textDocument/didOpen', {
        textDocument: { uri, languageId, version: 0, text },
      });
    }

    function act(document) {
      const { uri, text } = document;
      const [start, original] = [choose(text.length + 1), originals[document.name]];
      const end = Math.min(start + choose(6), text.length);
      const range = { start: positionOf(text, start), end: positionOf(text, end) };
      if (choose(2) === 0) {
        const from = choose(original.length);
        const change = choose(10) === 0 ? { text: original } : { range, text: original.slice(from, from + choose(6)) };
        document.text = change.range ? text.slice(0, start) + change.text + text.slice(end) : original;
        return connection.sendNotification('textDocument/didChange', {
          textDocument: { uri, version: ++document.version },
          contentChanges: [change],
        });
      }
      const [source, method] = [new rpc.CancellationTokenSource(), `textDocument/${requests[choose(requests.length)]}`];
      const answer = connection.sendRequest(
        method,
        { textDocument: { uri }, position: range.start, range, context: { diagnostics: [] } },
        source.token,
      );
      if (choose(4) === 0) {
        source.cancel();
      }
      return answer.catch((error) => error.code === cancelled || faults.push(`${method}: ${error.message}`));
    }

    /** What the server has published must be what a fresh check of the same texts finds. */
    async function compare() {
      documents.forEach(({ name, text }) => writeFileSync(join(folder, name), text));
      const fresh = JSON.parse(
        spawnSync(program, ['check', '.', '--format', 'json'], { cwd: folder, encoding: 'utf8' }).stdout,
      );
      const expected = documents.map(({ name, version }) => [
        version,
        fresh.filter(({ file }) => file === name).map(({ line, message }) => `${line} ${message}`),
      ]);
      const published = () =>
        documents.map(({ uri }) => [
          latest.get(uri)?.version,
          latest.get(uri)?.diagnostics.map(({ range, message }) => `${range.start.line + 1} ${message}`),
        ]);
      while (JSON.stringify(published()) !== JSON.stringify(expected)) {
        await once(events, 'published', { signal: AbortSignal.timeout(30_000) }).catch(() =>
          assert.deepEqual(published(), expected),
        );
      }
    }

    for (let round = 0; round < 10; round++) {
      for (let burst = 0; burst < 200; burst++) {
        await Promise.all(Array.from({ length: 10 }, () => act(documents[choose(documents.length)])));
      }
      await compare();
      if (existsSync(`/proc/${pid}/status`)) {
        sizes.push(Math.round(Number(/VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))[1]) / 1024));
      }
    }
    assert.deepEqual(faults, []);
    context.diagnostic(`megabytes: ${sizes.join(' ')}`);
    assert.ok(
      Math.max(...sizes.slice(5)) <= 1.25 * Math.max(0, ...sizes.slice(0, 5)),
      `it has grown: ${sizes.join(' ')} MB`,
    );
  },
);
