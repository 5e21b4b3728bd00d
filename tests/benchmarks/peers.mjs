// Builds or finds what we are measured against.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { artifacts, publish, run } from '../../client/scripts/tools.mjs';

const folder = join(artifacts, 'peers');

/** Published in the same way as our program. */
export function dotnetPeer(name) {
  publish(`tests/benchmarks/peers/${name}`, join(folder, name));
  return join(folder, name, name);
}

/** The program itself, without the Node script that npm puts before it. */
export function biome() {
  const path = join(folder, `node_modules/@biomejs/cli-${process.platform}-${process.arch}/biome`);
  if (!existsSync(path)) {
    run('npm', ['install', '--prefix', folder, '--no-audit', '--no-fund', '--silent', '@biomejs/biome@2.6.11']);
  }
  return path;
}
