// The .NET tool, installed from its package far from the checkout.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { packTool, root } from '../../client/scripts/tools.mjs';
import { inTempFolder, succeed } from './program.mjs';
import { Session } from './session.mjs';

test('the installed tool checks, runs and debugs the examples', async (context) => {
  const cwd = inTempFolder();
  packTool(join(cwd, 'package'));
  succeed('dotnet', ['tool', 'install', 'logictools', '--source', 'package', '--tool-path', 'bin'], { cwd });
  cpSync(join(root, 'examples'), join(cwd, 'examples'), { recursive: true });
  const tool = join(cwd, 'bin', 'logictools');

  assert.deepEqual(JSON.parse(succeed(tool, ['check', '--strict', '--format', 'json', 'examples'], { cwd })), []);
  assert.match(succeed(tool, ['explain', 'unknown-name'], { cwd }), /^# unknown-name/);
  assert.match(succeed(tool, ['run', 'examples/ProModel/machine_cell.promodel'], { cwd }), /Lathe/);

  const example = join(cwd, 'examples/SCLMACROS/bottleneck.scl');
  const line = readFileSync(example, 'utf8').split('\n').findLastIndex((text) => text.includes('write(')) + 1;
  const session = new Session(spawn(tool, ['dap'], { cwd }));
  context.after(() => session.close());
  await session.begin(example);
  await session.breakAt({ line });
  assert.equal(await session.move('continue'), `breakpoint ${line}`);
  await session.ask('setBreakpoints', { source: { path: example }, breakpoints: [] });
  assert.match(await session.finish(), /^Mill +60\.8 parts an hour/m);
});
