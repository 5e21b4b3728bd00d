// Builds the VSIX, with a self-contained server: `npm run package [-- TARGET]`, where TARGET is as in win32-x64.
import { cpSync, readFileSync, rmSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { hostTarget, installPackages, publish, root, serverFolder, vsixPath } from './tools.mjs';

const target = process.argv[2] ?? hostTarget;
if (!/^(win32|linux|darwin)-(x64|arm64)$/.test(target)) {
  console.error(`'${target}' is not a target. Give win32, linux or darwin, then -x64 or -arm64.`);
  process.exit(2);
}

installPackages();
const stage = dirname(serverFolder(target));
rmSync(stage, { recursive: true, force: true });

publish('server/LogicTools.Cli', serverFolder(target), target);

const { build } = await import('esbuild');
await build({
  entryPoints: [join(root, 'client/src/extension.ts')],
  outfile: join(stage, 'dist/extension.js'),
  bundle: true,
  minify: true,
  platform: 'node',
  target: 'node20',
  external: ['vscode'],
});
for (const path of [
  'grammars',
  'examples',
  'client/walkthrough',
  'client/package.json',
  'client/README.md',
  'LICENSE',
  'THIRD-PARTY-NOTICES.md',
]) {
  cpSync(join(root, path), join(stage, basename(path)), { recursive: true });
}

const { createVSIX } = await import('@vscode/vsce');
const { version } = JSON.parse(readFileSync(join(stage, 'package.json'), 'utf8'));
await createVSIX({
  cwd: stage,
  packagePath: vsixPath(target),
  target,
  dependencies: false,
  allowMissingRepository: true,
});
console.log(`LogicTools ${version}: ${vsixPath(target)}`);
