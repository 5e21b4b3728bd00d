import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { inTempFolder } from '../program/program.mjs';

const usage = join(inTempFolder(), 'usage');

export const percentile = (values, share) => values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1];

/** Runs commands in turn, round after round, and gives each one's median seconds, peak megabytes and output. */
export function race(rounds, cwd, ...commands) {
  const runs = commands.map(() => []);
  for (let round = 0; round < rounds; round++) {
    commands.forEach((command, index) => {
      const start = performance.now();
      const { status, stdout, stderr } = spawnSync('time', ['-f', '%M', '-o', usage, ...command], {
        cwd,
        encoding: 'utf8',
        maxBuffer: 1 << 30,
      });
      const seconds = (performance.now() - start) / 1000;
      assert.equal(status, 0, `${command.join(' ')}: ${stderr}${stdout?.slice(0, 2000)}`);
      runs[index].push({ seconds, megabytes: Number(readFileSync(usage, 'utf8')) / 1024, stdout });
    });
  }
  const median = (own, key) =>
    percentile(
      own.map((run) => run[key]),
      0.5,
    );
  return runs.map((own) => ({
    seconds: median(own, 'seconds'),
    megabytes: median(own, 'megabytes'),
    stdout: own[0].stdout,
  }));
}

export const time = (seconds) => (seconds < 1 ? `${(seconds * 1000).toFixed(0)} ms` : `${seconds.toFixed(2)} s`);
export const memory = (megabytes) => `${megabytes.toFixed(0)} MB`;

/** Prints a row of the table. */
export function report(work, ours, peer, figure, { most, least, unit = '×' }) {
  const isMet = most === undefined ? figure >= least : figure <= most;
  const target = most === undefined ? `at least ${least}${unit}` : `at most ${most}${unit}`;
  const shown = `${figure.toFixed(figure < 20 ? 2 : 0)}${unit}`;
  console.log(`| ${work} | ${ours} | ${peer} | ${shown} | ${target} | ${isMet ? 'met' : '**missed**'} |`);
}
