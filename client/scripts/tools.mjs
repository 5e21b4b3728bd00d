// What the build and test scripts share. It uses Node alone, because it runs before anything is installed.
import { spawnSync } from 'node:child_process';
import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));
export const artifacts = join(root, 'artifacts');
export const hostTarget = `${process.platform}-${process.arch}`;

export const vsixPath = (target = hostTarget) => join(artifacts, `logictools-${target}.vsix`);
export const serverFolder = (target = hostTarget) => join(artifacts, 'extension', target, 'server');

/** Runs a command in the repository's root, and ends this process if it fails. */
export function run(command, args, options = {}) {
  const { status, error } = spawnSync(command, args, { cwd: root, stdio: 'inherit', ...options });
  if (status !== 0) {
    console.error(error ? `Cannot start ${command}: ${error.message}` : `${command} ${args.join(' ')} failed.`);
    process.exit(1);
  }
}

/** ReadyToRun nearly halves the start-up. Trimming is out: OmniSharp does not survive it. */
export function publish(project, output, target = hostTarget) {
  run('dotnet', [
    ...[
      'publish',
      project,
      '--configuration',
      'Release',
      '--runtime',
      target.replace('win32', 'win').replace('darwin', 'osx'),
    ],
    ...['--self-contained', '-p:PublishReadyToRun=true', '--output', output, '--verbosity', 'quiet'],
  ]);
}

/** The .NET tool, which runs on any system that has the runtime. */
export function packTool(output) {
  run('dotnet', ['pack', 'server/LogicTools.Cli', '--output', output, '--verbosity', 'quiet']);
}

export function installPackages() {
  const installed = join(root, 'node_modules', '.package-lock.json');
  if (!existsSync(installed) || statSync(installed).mtimeMs < statSync(join(root, 'package-lock.json')).mtimeMs) {
    // On Windows npm is a batch file, which only a shell can start.
    run('npm ci --ignore-scripts --no-audit --no-fund', [], { shell: true });
  }
}

/** The reason to skip a test that needs a tool, or false. In CI nothing is skipped. */
export const skipWithout = (tool) =>
  !process.env.LOGICTOOLS_REQUIRE_EDITOR && Boolean(spawnSync(tool, ['--version']).error) && `${tool} is not installed`;
