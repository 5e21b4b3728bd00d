// Studies that are driven from outside: the automation examples, and the manual's recipe for GNU parallel.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { test } from 'node:test';
import { root, serverFolder, skipWithout } from '../../client/scripts/tools.mjs';
import { inTempFolder, program, succeed } from './program.mjs';

for (const [interpreter, script] of [
  ['python3', 'study.py'],
  [process.execPath, 'study.mjs'],
]) {
  test(`${script} builds and runs a model`, { skip: skipWithout(interpreter) }, () => {
    // A blank comes every 10 minutes and takes 4.
    const printed = succeed(interpreter, [join(root, 'examples/Automation', script), program], { timeout: 120_000 });
    assert.deepEqual(printed.trim().split(/\r?\n/), [
      'Minutes for a blank? 4',
      'Exits after an hour: 6',
      'Blank exits 48',
      'Blank avg_time_in_system 4',
    ]);
  });
}

test(
  'shards from GNU parallel merge to the single run',
  { skip: process.platform === 'win32' || skipWithout('parallel') },
  () => {
    const [, recipe] = /```sh\n(parallel .*?)```/s.exec(readFileSync(join(root, 'docs/experiments.md'), 'utf8'));
    const cwd = inTempFolder({ 'cell.promodel': readFileSync(join(root, 'examples/ProModel/machine_cell.promodel')) });
    succeed('bash', ['-ec', recipe], {
      cwd,
      env: { ...process.env, PATH: serverFolder() + delimiter + process.env.PATH },
    });
    succeed(program, ['run', 'cell.promodel', '--replications', '40', '--results', 'whole.csv'], { cwd });
    assert.deepEqual(readFileSync(join(cwd, 'results.csv')), readFileSync(join(cwd, 'whole.csv')));
  },
);
