import { inTempFolder, program } from '../program/program.mjs';
import { memory, race, report, time } from './measure.mjs';
import { biome, dotnetPeer } from './peers.mjs';
import { javascriptFiles, proModelFiles, sclFiles } from './sources.mjs';

export function checkLarge() {
  const scl = [program, 'check', '--strict', inTempFolder(sclFiles(200, 1000))];
  const proModel = [program, 'check', '--strict', inTempFolder(proModelFiles(200, 1000))];
  const folder = inTempFolder(javascriptFiles(200, 1000));
  const [peer, ...ours] = race(7, folder, [biome(), 'lint', '.'], scl, proModel);
  for (const [index, language] of ['SCL', 'ProModel'].entries()) {
    const { seconds, megabytes } = ours[index];
    const work = `\`check\`, 200,000 lines of ${language} in 200 files`;
    report(work, time(seconds), `Biome ${time(peer.seconds)}`, seconds / peer.seconds, { most: 0.8 });
    report('Its memory', memory(megabytes), `Biome ${memory(peer.megabytes)}`, megabytes, { most: 400, unit: ' MB' });
  }
}

export function checkSmall() {
  const [ours, peer] = race(51, inTempFolder(sclFiles(1, 60)), [program, 'check', 'file0.scl'], [dotnetPeer('Hello')]);
  report(
    '`check`, one small file',
    time(ours.seconds),
    `hello-world ${time(peer.seconds)}`,
    ours.seconds / peer.seconds,
    { most: 2.5 },
  );
}
