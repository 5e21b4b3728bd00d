import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { root } from '../../client/scripts/tools.mjs';
import { inTempFolder, program } from '../program/program.mjs';
import { Session } from '../program/session.mjs';
import { memory, race, report, time } from './measure.mjs';
import { dotnetPeer } from './peers.mjs';
import { lineModel } from './sources.mjs';

const models = join(root, 'tests/benchmarks/models');
const folder = inTempFolder({ 'line.promodel': lineModel() });
const runLine = (minutes, ...more) => [program, 'run', 'line.promodel', '--run-length', `${minutes} min`, ...more];

export function scl() {
  for (const name of ['loops', 'calls', 'arrays', 'strings']) {
    const command = [program, 'run', 'algorithms.scl', '--entry', name];
    const [ours, peer] = race(9, models, command, ['lua5.4', 'algorithms.lua', name]);
    assert.equal(ours.stdout, peer.stdout);
    report(`SCL ${name}`, time(ours.seconds), `Lua ${time(peer.seconds)}`, ours.seconds / peer.seconds, { most: 1 });
  }
}

// Debian's Python, which is the one that has python3-simpy3.
const simpy = (name) => ['/usr/bin/python3', join(models, name)];
const minutesInSystem = ({ stdout }) => Number(/^Part +\d+ +\d+ +([\d.]+)/m.exec(stdout)[1]);

export function line() {
  const parts = 600_000;
  const peers = [simpy('line.py'), [dotnetPeer('SimSharpLine')]];
  const [ours, startUp, python, sharp] = race(3, folder, runLine(parts), runLine(1), ...peers);
  for (const minutes of [minutesInSystem(ours), Number(python.stdout), Number(sharp.stdout)]) {
    assert.ok(Math.abs(minutes - 20) < 1, `theory gives 20 min in the system, not ${minutes}`);
  }
  const own = time(ours.seconds);
  report('The line model', own, `SimPy ${time(python.seconds)}`, python.seconds / ours.seconds, { least: 25 });
  report('The same', own, `SimSharp ${time(sharp.seconds)}`, sharp.seconds / ours.seconds, { least: 5 });

  const microseconds = (1e6 * (ours.seconds - startUp.seconds)) / parts;
  const start = `start-up ${time(startUp.seconds)}`;
  report('Each part of it, after start-up', own, start, microseconds, { most: 0.6, unit: ' µs' });

  const [longer] = race(1, folder, runLine(10 * parts));
  const growth = longer.megabytes / ours.megabytes;
  report('Its memory, run ten times as long', memory(longer.megabytes), memory(ours.megabytes), growth, { most: 1.1 });
}

export function workshop() {
  const command = [program, 'run', 'workshop.promodel', '--run-length', '2000000 min'];
  const [ours, peer] = race(3, models, command, simpy('workshop.py'));
  const ratio = minutesInSystem(ours) / Number(peer.stdout);
  assert.ok(Math.abs(ratio - 1) < 0.05, `our time in the system is ${ratio} times SimPy's`);
  const speed = peer.seconds / ours.seconds;
  report('The workshop model', time(ours.seconds), `SimPy ${time(peer.seconds)}`, speed, { least: 15 });
}

export function replications() {
  const onCores = (jobs) => runLine(600_000, '--replications', '16', '--jobs', `${jobs}`);
  const [two, one] = race(3, folder, onCores(2), onCores(1));
  assert.equal(two.stdout, one.stdout);
  const gain = one.seconds / two.seconds;
  report('16 replications on 2 cores', time(two.seconds), `one core ${time(one.seconds)}`, gain, { least: 1.8 });
}

/** Each minute has an arrival and five services, so this is more than a million events. */
export async function stepBack() {
  const model = join(folder, 'line.promodel');
  const session = await new Session(spawn(program, ['dap'])).begin(model, { runLength: '600000 min' });
  let start = performance.now();
  await session.move('logictools/goToTime', { time: '170000' });
  const forward = `getting there ${time((performance.now() - start) / 1000)}`;
  const steps = [];
  for (let step = 0; step < 10; step++) {
    start = performance.now();
    await session.move('stepBack');
    steps.push(performance.now() - start);
    // As fast as a person clicks.
    await new Promise((resolve) => setTimeout(resolve, 300));
  }
  await session.close();
  const work = 'Step Back after a million events, slowest of ten';
  report(work, `first ${time(steps[0] / 1000)}`, forward, Math.max(...steps), { most: 1000, unit: ' ms' });
}
