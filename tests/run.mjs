// Installs what the tests need, runs them all, and ends with one line of totals.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { artifacts, installPackages, root, run } from '../client/scripts/tools.mjs';

const results = join(artifacts, 'test-results');
const totals = { passed: 0, failed: 0, skipped: 0 };

/** Runs a suite and adds up its report. One that fails without a failing test, or has no tests, counts as a failure. */
function runSuite(command, args, report, count) {
  const { status } = spawnSync(command, args, { cwd: root, stdio: 'inherit' });
  const { passed, failed, skipped } = existsSync(report)
    ? count(readFileSync(report, 'utf8'))
    : { passed: 0, failed: 0, skipped: 0 };
  totals.passed += passed;
  totals.failed += status === 0 && passed > 0 ? failed : Math.max(failed, 1);
  totals.skipped += skipped;
}

installPackages();
rmSync(results, { recursive: true, force: true });
mkdirSync(results, { recursive: true });

const trx = join(results, 'dotnet.trx');
runSuite('dotnet', ['test', 'LogicTools.sln', '--logger', `trx;LogFileName=${trx}`], trx, (xml) => {
  const counter = (name) => Number(new RegExp(`<Counters[^>]* ${name}="(\\d+)"`).exec(xml)?.[1] ?? 0);
  return {
    passed: counter('passed'),
    failed: counter('executed') - counter('passed'),
    skipped: counter('total') - counter('executed'),
  };
});

// The rest try what users get: the VSIX, and the program in it.
run(process.execPath, ['client/scripts/package.mjs']);
const tap = join(results, 'node.tap');
const files = readdirSync(join(root, 'tests'), { recursive: true }).filter((name) => name.endsWith('.test.mjs'));
const reporters = [
  '--test-reporter=spec',
  '--test-reporter-destination=stdout',
  '--test-reporter=tap',
  `--test-reporter-destination=${tap}`,
];
runSuite(
  process.execPath,
  ['--test', '--test-concurrency=1', ...reporters, ...files.map((name) => join('tests', name))],
  tap,
  (text) => {
    const counter = (name) => Number(new RegExp(`^# ${name} (\\d+)`, 'm').exec(text)?.[1] ?? 0);
    return { passed: counter('pass'), failed: counter('fail') + counter('cancelled'), skipped: counter('skipped') };
  },
);

console.log(
  `${totals.passed} passed, ${totals.failed} failed${totals.skipped > 0 ? `, ${totals.skipped} skipped` : ''}`,
);
process.exit(totals.failed === 0 ? 0 : 1);
