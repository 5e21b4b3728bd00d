// Our output in the programs that read it: genhtml, and pre-commit with the manual's own recipe.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { test } from 'node:test';
import { root, serverFolder, skipWithout } from '../../client/scripts/tools.mjs';
import { inTempFolder, program, succeed } from './program.mjs';

test('genhtml reads the coverage', { skip: skipWithout('genhtml') }, () => {
  // Of the lines, the third never runs. Of the two statements on the first, the second never does.
  const logic = ['If Clock() > 5 Then Display 1', 'If Clock() > 6 Then', 'Display 2'].join('\n');
  const cwd = inTempFolder({ 'm.promodel': `model {\ninitialization {\n${logic}\n}\n}\n` });
  succeed(program, ['run', 'm.promodel', '--coverage', 'lcov.info'], { cwd });
  const printed = succeed('genhtml', ['--branch-coverage', '--output-directory', 'html', 'lcov.info'], { cwd });
  assert.match(printed, /2 of 3 lines/);
  assert.match(printed, /1 of 2 branches/);
});

test('pre-commit passes over excluded files, and sees a broken include', { skip: skipWithout('pre-commit') }, () => {
  const recipe = /```yaml\n(repos:.*?)```/s.exec(readFileSync(join(root, 'docs/ci.md'), 'utf8'))[1];
  const vendors = 'procedure theirs()\nBegin\nmissing = 1\nEnd\n';
  const main = '#include <count.inc>\nVar\n   total : Integer\n\nprocedure main()\nBegin\n   count_one()\nEnd\n';
  const cwd = inTempFolder({
    '.pre-commit-config.yaml': recipe,
    'logictools.json': '{ "exclude": ["vendor"] }',
    'count.inc': 'procedure count_one()\nBegin\n   total = total + 1\n   write( total )\nEnd\n',
    'main.scl': main,
  });
  mkdirSync(join(cwd, 'vendor'));
  writeFileSync(join(cwd, 'vendor/theirs.scl'), vendors);
  const env = { ...process.env, PATH: serverFolder() + delimiter + process.env.PATH, PRE_COMMIT_HOME: inTempFolder() };
  succeed('git', ['init', '--quiet'], { cwd });
  succeed('git', ['add', '.'], { cwd });

  assert.match(succeed('pre-commit', ['run'], { cwd, env }), /format\.+Passed\n.*check\.+Passed/);
  assert.equal(readFileSync(join(cwd, 'vendor/theirs.scl'), 'utf8'), vendors);

  writeFileSync(join(cwd, 'main.scl'), main.replace('Var\n   total : Integer\n', ''));
  const { status, stdout } = spawnSync('pre-commit', ['run', '--files', 'main.scl'], { cwd, env, encoding: 'utf8' });
  assert.equal(status, 1);
  assert.match(stdout, /count\.inc:3:\d+: error/);
});
