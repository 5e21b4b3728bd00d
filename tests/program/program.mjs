// The published program, and folders to run it in.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { serverFolder } from '../../client/scripts/tools.mjs';

export const program = join(serverFolder(), process.platform === 'win32' ? 'logictools.exe' : 'logictools');

const scratch = mkdtempSync(join(tmpdir(), 'logictools-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true, maxRetries: 5 }));

/** Makes a folder with some files, which goes when the tests end. */
export function inTempFolder(files = {}) {
  const folder = mkdtempSync(join(scratch, 'test-'));
  Object.entries(files).forEach(([name, text]) => writeFileSync(join(folder, name), text));
  return folder;
}

/** The output of a command that must succeed. */
export function succeed(command, args, options = {}) {
  const { status, stdout, stderr, error } = spawnSync(command, args, { encoding: 'utf8', ...options });
  assert.equal(status, 0, error?.message ?? stderr + stdout);
  return stdout;
}
