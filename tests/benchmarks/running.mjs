import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { root } from '../../client/scripts/tools.mjs';
import { inTempFolder, program } from '../program/program.mjs';
import { Session } from '../program/session.mjs';
import { memory, race, report, time } from './measure.mjs';
import { lineModel } from './sources.mjs';

const models = join(root, 'tests/benchmarks/models');
const folder = inTempFolder({ 'line.promodel': lineModel() });
const runLine = (minutes, ...more) => [program, 'run', 'line.promodel', '--run-length', `${minutes} min`, ...more];

export function scl() {
  for (const name of ['loops', 'calls', 'arrays', 'strings']) {
    const [ours, peer] = race(9, models, [program, 'run', 'algorithms.scl', '--entry', name], ['lua5.4', 'algorithms.lua', name]);
    assert.equal(ours.stdout, peer.stdout);
    report(`SCL ${name}`, time(ours.seconds), `Lua ${time(peer.seconds)}`, ours.seconds / peer.seconds, { most: 1 });
  }
}

export function line() {
  const [ours, longer] = race(5, folder, runLine(600_000), runLine(6_000_000));
  // Debian's Python, which is the one that has python3-simpy3.
  const [peer] = race(1, models, ['/usr/bin/python3', 'line.py']);
  for (const minutes of [/^Part +\d+ +\d+ +([\d.]+)/m.exec(ours.stdout)[1], peer.stdout]) {
    assert.ok(Math.abs(Number(minutes) - 20) < 1, `theory gives 20 min in the system, not ${minutes}`);
  }
  report('The line model', time(ours.seconds), `SimPy ${time(peer.seconds)}`, peer.seconds / ours.seconds, { least: 25 });
  report('Its memory, run ten times as long', memory(longer.megabytes), memory(ours.megabytes), longer.megabytes / ours.megabytes, { most: 1.1 });
}

export function replications() {
  const [two, one] = race(3, folder, ...[2, 1].map((jobs) => runLine(600_000, '--replications', '16', '--jobs', `${jobs}`)));
  assert.equal(two.stdout, one.stdout);
  report('16 replications on 2 cores', time(two.seconds), `one core ${time(one.seconds)}`, one.seconds / two.seconds, { least: 1.8 });
}

/** Each minute has an arrival and five services, so this is more than a million events. */
export async function stepBack() {
  const session = await new Session(spawn(program, ['dap'])).begin(join(folder, 'line.promodel'), { runLength: '600000 min' });
  let start = performance.now();
  await session.move('logictools/goToTime', { time: '170000' });
  const [forward, steps] = [(performance.now() - start) / 1000, []];
  for (let step = 0; step < 10; step++) {
    start = performance.now();
    await session.move('stepBack');
    steps.push(performance.now() - start);
    // As fast as a person clicks.
    await new Promise((resolve) => setTimeout(resolve, 300));
  }
  await session.close();
  report('Step Back after a million events, slowest of ten', `first ${time(steps[0] / 1000)}`, `getting there ${time(forward)}`, Math.max(...steps), { most: 1000, unit: ' ms' });
}
