// Installs and starts code-server, which is a real VS Code with a real extension host behind a web page.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';

// VS Code 1.100, the oldest that the extension supports.
const version = '4.100.3';
const home = join(process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'), 'logictools', `code-server-${version}`);
const packageFolder = join(home, 'node_modules', 'code-server');
const entry = join(packageFolder, 'out', 'node', 'entry.js');

// An empty gallery keeps the editor off the network.
const editorEnvironment = { ...process.env, EXTENSIONS_GALLERY: '{}' };

export function installCodeServer() {
  const finished = join(home, 'installed-with-terminal');
  if (existsSync(finished)) {
    return;
  }
  rmSync(home, { recursive: true, force: true });
  mkdirSync(home, { recursive: true });
  writeFileSync(join(home, 'package.json'), '{ "private": true }\n');

  // Its own install scripts download binaries, so build the native modules that it needs from source.
  const env = {
    ...process.env,
    npm_config_nodedir: dirname(dirname(process.execPath)),
    npm_config_build_from_source: 'true',
  };
  const npm = (cwd, ...args) =>
    execFileSync('npm', ['--no-audit', '--no-fund', '--loglevel=error', ...args], { cwd, env });
  const vscode = join(packageFolder, 'lib', 'vscode');
  npm(home, 'install', '--ignore-scripts', `code-server@${version}`);
  npm(home, 'rebuild', 'argon2');
  npm(vscode, 'install', '--omit=dev', '--ignore-scripts');
  npm(vscode, 'rebuild', '@vscode/spdlog', 'native-watchdog');
  npm(vscode, 'explore', 'node-pty', '--', 'node-gyp', 'rebuild');
  symlinkSync('node_modules', join(vscode, 'node_modules.asar'));
  npm(join(vscode, 'extensions'), 'install', '--omit=dev', '--ignore-scripts');
  writeFileSync(finished, '');
}

/** Installs the VSIX into a fresh profile, and serves the editor on a free loopback port. */
export async function startCodeServer({ profile, vsix, workspaceTrust }) {
  const folders = [
    ['--config', join(profile, 'config.yaml')],
    ['--user-data-dir', join(profile, 'data')],
    ['--extensions-dir', join(profile, 'extensions')],
  ].flat();
  execFileSync(process.execPath, [entry, ...folders, '--install-extension', vsix], { env: editorEnvironment });

  const options = ['--auth', 'none', '--bind-addr', '127.0.0.1:0', '--disable-telemetry', '--disable-update-check'];
  if (!workspaceTrust) {
    options.push('--disable-workspace-trust');
  }
  const server = spawn(process.execPath, [entry, ...folders, ...options], { env: editorEnvironment, detached: true });
  const exited = once(server, 'exit');
  const url = await new Promise((resolve, reject) => {
    let log = '';
    const read = (chunk) => {
      log += chunk;
      const address = /listening on (http:\/\/127\.0\.0\.1:\d+)/.exec(log);
      if (address) {
        resolve(address[1]);
      }
    };
    server.stdout.on('data', read);
    server.stderr.on('data', read);
    exited.then(() => reject(new Error(`code-server ended early:\n${log}`)));
  });

  return {
    url,
    async stop() {
      // The whole process group: the extension host and our server are its children.
      process.kill(-server.pid, 'SIGKILL');
      await exited;
    },
  };
}
