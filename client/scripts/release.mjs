// Builds all that users install into artifacts/release: `npm run release`.
import { cpSync, readdirSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { artifacts, packTool, run, vsixPath } from './tools.mjs';

const release = join(artifacts, 'release');
rmSync(release, { recursive: true, force: true });
packTool(release);
for (const target of ['win32-x64', 'linux-x64', 'darwin-arm64']) {
  run(process.execPath, ['client/scripts/package.mjs', target]);
  cpSync(vsixPath(target), join(release, basename(vsixPath(target))));
}
readdirSync(release).forEach((name) => console.log(join(release, name)));
