import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { root } from '../../client/scripts/tools.mjs';
import { inTempFolder, program, succeed } from './program.mjs';

test('after init, git diff shows a binary model as text, and leaves other .mod files alone', () => {
  const model = readFileSync(join(root, 'tests/editor/lathe.mod'));
  const others = { 'go.mod': 'module one\n', 'diet.mod': 'param one;\n', 'damaged.mod': model.subarray(0, 200) };
  const cwd = inTempFolder({ 'Lathe 1.MOD': model, '.gitattributes': '*.png binary', ...others });
  const git = (...args) =>
    succeed('git', ['-c', 'user.name=Test', '-c', 'user.email=test@example.com', ...args], { cwd });
  git('init', '--quiet');
  succeed(program, ['init'], { cwd });
  succeed(program, ['init', '--git'], { cwd });
  assert.equal(
    readFileSync(join(cwd, '.gitattributes'), 'utf8'),
    '*.png binary\n*.[mM][oO][dD] diff=promodel\ngo.mod !diff\n',
  );
  git('add', '.');
  git('commit', '--quiet', '--message', 'First');

  const input = succeed(program, ['convert', 'Lathe 1.MOD'], { cwd }).replace('Wait 4', 'Wait 6');
  succeed(program, ['convert', '-', '--into', 'Lathe 1.MOD'], { cwd, input });
  writeFileSync(join(cwd, 'go.mod'), 'module two\n');
  writeFileSync(join(cwd, 'diet.mod'), 'param two;\n');
  writeFileSync(join(cwd, 'damaged.mod'), model.subarray(0, 201));

  const changed = git('diff')
    .split('\n')
    .filter((line) => /^[-+](?![-+]{2} |\/\/)/.test(line));
  assert.deepEqual(changed, ['-    Wait 4', '+    Wait 6', '-param one;', '+param two;', '-module one', '+module two']);
  assert.match(git('diff', 'damaged.mod'), /Not shown as text: in the/);
});
