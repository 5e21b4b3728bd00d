import { inTempFolder, program } from '../program/program.mjs';
import { memory, race, report, time } from './measure.mjs';
import { lineModel, sclFiles } from './sources.mjs';

const check = (files) => [program, 'check', inTempFolder(files)];
const run = (model, ...more) => [program, 'run', `${inTempFolder({ 'line.promodel': lineModel(model) })}/line.promodel`, ...more];

const jobs = {
  'lines in a file, from 20,000': (times) => check(sclFiles(1, 20_000 * times)),
  'files, from 200': (times) => check(sclFiles(200 * times, 1000)),
  'locations, from 100': (times) => run({ machines: 50 * times }, '--run-length', '30000 min'),
  'waiting entities, from 40,000': (times) => run({ arrivals: `quantity: ${40_000 * times}` }),
};

export function scaling() {
  for (const [name, command] of Object.entries(jobs)) {
    const [large, usual] = race(3, undefined, command(10), command(1));
    const show = ({ seconds, megabytes }) => `${time(seconds)}, ${memory(megabytes)}`;
    report(`Ten times the ${name}`, show(large), show(usual), Math.max(large.seconds / usual.seconds, large.megabytes / usual.megabytes), { most: 10 });
  }
}
