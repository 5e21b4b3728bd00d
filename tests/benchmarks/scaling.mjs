import { inTempFolder, program } from '../program/program.mjs';
import { memory, race, report, time } from './measure.mjs';
import { crowdModel, lineModel, sclFiles } from './sources.mjs';

const check = (files) => [program, 'check', inTempFolder(files)];
const run = (model, ...more) => [program, 'run', `${inTempFolder({ 'a.promodel': model })}/a.promodel`, ...more];
const show = ({ seconds, megabytes }) => `${time(seconds)}, ${memory(megabytes)}`;

/** Each gives a job at some times its usual size. At 0 times there is only the start-up. */
const jobs = {
  'lines in a file, from 20,000': (times) => check(sclFiles(1, 20_000 * times)),
  'files, from 200': (times) => check(times === 0 ? sclFiles(1, 0) : sclFiles(200 * times, 1000)),
  'waiting entities, from 40,000': (times) => run(lineModel({ arrivals: `quantity: ${40_000 * times + 1}` })),
};

export function scaling() {
  for (const [name, command] of Object.entries(jobs)) {
    const [large, usual, startUp] = race(3, undefined, command(10), command(1), command(0));
    const growth = (large.seconds - startUp.seconds) / (usual.seconds - startUp.seconds);
    report(`Ten times the ${name}`, show(large), show(usual), growth, { most: 12.5 });
  }
}

/** How many entities have entered a machine, by the summary. */
function servicesIn({ stdout }) {
  const rows = [...stdout.matchAll(/^Machine\d+ +1 +(\d+)/gm)];
  return rows.reduce((sum, [, entries]) => sum + Number(entries), 0);
}

export function locations() {
  const line = (machines, minutes) => run(lineModel({ machines }), '--run-length', `${minutes} min`);
  const runs = race(3, undefined, line(500, 30_000), line(500, 1), line(50, 300_000), line(50, 1));
  const nanoseconds = (whole, startUp) => (1e9 * (whole.seconds - startUp.seconds)) / servicesIn(whole);
  const large = nanoseconds(runs[0], runs[1]);
  const usual = nanoseconds(runs[2], runs[3]);
  const work = 'A service among 1,000 locations';
  report(work, `${large.toFixed(0)} ns`, `among 100, ${usual.toFixed(0)} ns`, large / usual, { most: 1.25 });
}

export function selection() {
  const [byAttribute, oldest] = race(5, undefined, run(crowdModel('max_attribute')), run(crowdModel('oldest')));
  const work = '40,000 entities wait under `incoming: max_attribute`';
  const ratio = byAttribute.seconds / oldest.seconds;
  report(work, time(byAttribute.seconds), `\`oldest\` ${time(oldest.seconds)}`, ratio, { most: 2 });
}
