// The self-contained program from the VSIX, on a machine with no .NET and no ICU to be found.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { test } from 'node:test';
import { root, serverFolder } from '../../client/scripts/tools.mjs';

function logictools(...args) {
  // Asking for an ICU that does not exist ends any program that tries to load one.
  const env = { SystemRoot: process.env.SystemRoot, LC_ALL: 'tr_TR.UTF-8', DOTNET_SYSTEM_GLOBALIZATION_APPLOCALICU: '1.0' };
  return spawnSync(join(serverFolder(), 'logictools'), args, { cwd: root, env, encoding: 'utf8' });
}

test('the published program checks the examples', () => {
  const { status, stdout, stderr } = logictools('check', '--strict', '--format', 'json', 'examples');
  assert.equal(status, 0, stderr);
  assert.deepEqual(JSON.parse(stdout), []);
});

test('the published program runs an example', () => {
  const { status, stdout, stderr } = logictools('run', 'examples/SCLMACROS/bottleneck.scl');
  assert.equal(status, 0, stderr);
  assert.match(stdout, /^Mill +60\.8 parts an hour/m);
});
