// Measures the published program beside its peers, and prints a table: `npm run benchmark [-- NAME...]`.
// It needs Linux.
import { installPackages, publish, serverFolder } from '../../client/scripts/tools.mjs';

installPackages();
const benchmarks = Object.assign(
  {},
  ...(await Promise.all(['checking', 'editing', 'running', 'scaling'].map((name) => import(`./${name}.mjs`)))),
);
const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(benchmarks);
if (!chosen.every((name) => name in benchmarks)) {
  console.error(`The benchmarks are ${Object.keys(benchmarks).join(', ')}.`);
  process.exit(2);
}

publish('server/LogicTools.Cli', serverFolder());
console.log('| Work | Ours | Beside | Figure | Target | |\n|---|---|---|---|---|---|');
for (const name of chosen) {
  await benchmarks[name]();
}
