// The Windows build, run by Wine in a prefix of its own.
import { spawn, spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { artifacts, publish, skipWithout } from '../../client/scripts/tools.mjs';
import { inTempFolder, succeed } from './program.mjs';

export const skipWine =
  (process.platform !== 'linux' || process.arch !== 'x64') ? 'needs Linux on x64' : skipWithout('wine');

const folder = join(artifacts, 'wine');
export const windowsProgram = join(folder, 'logictools.exe');

export const wineEnvironment = {
  ...process.env,
  WINEPREFIX: join(inTempFolder(), 'prefix'),
  WINEDEBUG: '-all',
  // The locale decides how Wine reads file names, and gives it the OEM code page 437.
  LC_ALL: 'C.UTF-8',
  // Without this, the language server dies in a finalizer under Wine 8.
  DOTNET_EnableWriteXorExecute: '0',
};

/** Publishes the program as a release has it, and starts Wine. */
export function startWine() {
  publish('server/LogicTools.Cli', folder, 'win32-x64');
  // Wine would offer to download Mono and Gecko, and would add to the user's menus.
  const env = { ...wineEnvironment, WINEDLLOVERRIDES: 'mscoree,mshtml,winemenubuilder.exe=' };
  succeed('wine', ['wineboot', '--init'], { env, stdio: 'ignore' });
  spawnSync('wineserver', ['--wait'], { env });

  // Kept up between commands. Services that a command started would hold its output open until they end.
  succeed('wineserver', ['--persistent'], { env, stdio: 'ignore' });
  succeed('wine', ['cmd', '/c', 'exit'], { env, stdio: 'ignore' });
}

/** Ends the processes of our prefix. */
export function stopWine() {
  spawnSync('wineserver', ['--kill'], { env: wineEnvironment });
  spawnSync('wineserver', ['--wait'], { env: wineEnvironment });
}

export const runOnWindows = (args, cwd) =>
  spawnSync('wine', [windowsProgram, ...args], { cwd, env: wineEnvironment, encoding: 'utf8', timeout: 300_000 });

export const startOnWindows = (command) => spawn('wine', [windowsProgram, command], { env: wineEnvironment });

/** A new folder on drive C, under both of its names. */
export function onDriveC(name) {
  return { here: join(wineEnvironment.WINEPREFIX, 'drive_c', name), there: `C:\\${name}` };
}
