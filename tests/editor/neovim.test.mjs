// A second real editor, set up as the manual says.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { test } from 'node:test';
import { root, serverFolder, skipWithout } from '../../client/scripts/tools.mjs';

const probe = `
vim.wait(60000, function() return #vim.diagnostic.get(0) > 0 end, 50)
local found = { codes = {}, labels = {} }
for _, diagnostic in ipairs(vim.diagnostic.get(0)) do table.insert(found.codes, diagnostic.code) end
local at = { textDocument = vim.lsp.util.make_text_document_params(), position = { line = 2, character = 3 } }
for _, reply in pairs(vim.lsp.buf_request_sync(0, 'textDocument/completion', at, 60000)) do
  for _, item in ipairs(reply.result.items or reply.result) do table.insert(found.labels, item.label) end
end
vim.fn.writefile({ vim.fn.json_encode(found) }, 'found.json')
`;

test('Neovim gets diagnostics and completion', { skip: skipWithout('nvim') }, (context) => {
  const folder = mkdtempSync(join(tmpdir(), 'logictools-nvim-'));
  context.after(() => rmSync(folder, { recursive: true, force: true }));
  writeFileSync(join(folder, 'main.scl'), 'procedure main()\nBegin\n   total = 1\nEnd\n');
  writeFileSync(join(folder, 'probe.lua'), probe);
  const env = {
    ...process.env,
    PATH: serverFolder() + delimiter + process.env.PATH,
    XDG_CACHE_HOME: folder,
    XDG_STATE_HOME: folder,
  };
  const args = [
    '--headless',
    '-n',
    '-i',
    'NONE',
    '-u',
    join(root, 'docs/neovim.lua'),
    'main.scl',
    '-c',
    'luafile probe.lua',
    '-c',
    'qa!',
  ];
  const { status, stderr } = spawnSync('nvim', args, { cwd: folder, env, encoding: 'utf8', timeout: 150_000 });
  assert.equal(status, 0, stderr);
  const { codes, labels } = JSON.parse(readFileSync(join(folder, 'found.json'), 'utf8'));
  assert.deepEqual(codes, ['undeclared-variable']);
  assert.ok(labels.includes('read_line'));
});
