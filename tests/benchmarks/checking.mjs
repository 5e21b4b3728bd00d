import { inTempFolder, program } from '../program/program.mjs';
import { memory, race, report, time } from './measure.mjs';
import { biome, dotnetPeer } from './peers.mjs';
import { javascriptFiles, sclFiles } from './sources.mjs';

export function checkLarge() {
  const folder = inTempFolder({ ...sclFiles(200, 1000), ...javascriptFiles(200, 1000) });
  const [ours, peer] = race(11, folder, [program, 'check', '--strict', '.'], [biome(), 'lint', '.']);
  report('`check`, 200,000 lines in 200 files', time(ours.seconds), `Biome ${time(peer.seconds)}`, ours.seconds / peer.seconds, { most: 1 });
  report('Its memory', memory(ours.megabytes), `Biome ${memory(peer.megabytes)}`, ours.megabytes, { most: 400, unit: ' MB' });
}

export function checkSmall() {
  const [ours, peer] = race(51, inTempFolder(sclFiles(1, 60)), [program, 'check', 'file0.scl'], [dotnetPeer('Hello')]);
  report('`check`, one small file', time(ours.seconds), `hello-world ${time(peer.seconds)}`, ours.seconds / peer.seconds, { most: 3 });
}
