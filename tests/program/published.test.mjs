// The self-contained program from the VSIX, on a machine with no .NET and no ICU to be found.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { root, serverFolder } from '../../client/scripts/tools.mjs';
import { program } from './program.mjs';

function logictools(...args) {
  // Asking for an ICU that does not exist ends any program that tries to load one.
  const env = {
    SystemRoot: process.env.SystemRoot,
    LC_ALL: 'tr_TR.UTF-8',
    DOTNET_SYSTEM_GLOBALIZATION_APPLOCALICU: '1.0',
  };
  return spawnSync(program, args, { cwd: root, env, encoding: 'utf8' });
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

test('the notices name every library that the program carries', () => {
  const notices = readFileSync(join(root, 'THIRD-PARTY-NOTICES.md'), 'utf8');
  const named = [...notices.matchAll(/`(.+?)`/g)].map(([, name]) => new RegExp(`^${name.replace('*', '.*')}/`));
  const { libraries } = JSON.parse(readFileSync(join(serverFolder(), 'logictools.deps.json'), 'utf8'));
  const packages = Object.keys(libraries).filter((name) => libraries[name].type === 'package');
  assert.ok(packages.length > 0);
  assert.deepEqual(
    packages.filter((name) => !named.some((pattern) => pattern.test(name))),
    [],
  );
});
