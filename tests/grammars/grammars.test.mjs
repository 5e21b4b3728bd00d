import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { root } from '../../client/scripts/tools.mjs';

const grammars = readdirSync(join(root, 'grammars')).filter((name) => name.endsWith('.tmLanguage.json'));
const samples = readdirSync(join(root, 'tests/grammars')).filter((name) => !name.endsWith('.mjs'));

for (const sample of samples) {
  test(`${sample} is coloured as its comments say`, () => {
    const args = [...grammars.flatMap((name) => ['--grammar', `grammars/${name}`]), `tests/grammars/${sample}`];
    const result = spawnSync(process.execPath, ['node_modules/vscode-tmgrammar-test/dist/unit.js', ...args], {
      cwd: root,
      encoding: 'utf8',
    });
    assert.equal(result.status, 0, result.stdout + result.stderr);
  });
}
