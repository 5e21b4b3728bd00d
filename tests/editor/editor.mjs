// Drives a real VS Code, with the VSIX installed, as a user would: by keys and clicks.
import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { chromium } from 'playwright-core';
import { artifacts, root, vsixPath } from '../../client/scripts/tools.mjs';
import { installCodeServer, startCodeServer } from './code-server.mjs';

const browserPath = ['chromium', 'chromium-browser', 'google-chrome']
  .flatMap((name) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)))
  .find((path) => existsSync(path));

/** Why these tests cannot run on this machine, or false. */
export const skip =
  !process.env.LOGICTOOLS_REQUIRE_EDITOR &&
  (process.platform !== 'linux' || !browserPath) &&
  'the VS Code tests need Linux and Chromium';

const userSettings = {
  'workbench.startupEditor': 'none',
  'workbench.colorTheme': 'Default Dark Modern',
  'workbench.tips.enabled': false,
  'editor.minimap.enabled': false,
  'editor.stickyScroll.enabled': false,
  'files.autoSave': 'off',
  'git.enabled': false,
  'chat.commandCenter.enabled': false,
  'security.workspace.trust.startupPrompt': 'never',
};

export const launchBrowser = () =>
  chromium.launch({ executablePath: browserPath, args: ['--disable-gpu', '--disable-quic'] });

function write(path, text) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

/** Opens a copy of the examples, with some more files. */
export async function openEditor({ files = {}, settings = {}, workspaceTrust = false }) {
  installCodeServer();
  const home = mkdtempSync(join(tmpdir(), 'logictools-editor-'));
  const folder = join(home, 'examples');
  cpSync(join(root, 'examples'), folder, { recursive: true });
  Object.entries(files).forEach(([name, text]) => write(join(folder, name), text));
  write(join(home, 'data/User/settings.json'), JSON.stringify(userSettings));
  write(join(home, 'data/Machine/settings.json'), JSON.stringify(settings));

  const server = await startCodeServer({ profile: home, vsix: vsixPath(), workspaceTrust });
  let browser;
  const close = async () => {
    await browser?.close();
    await server.stop();
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  };
  try {
    browser = await launchBrowser();
    const page = await browser.newPage({ viewport: { width: 1360, height: 820 } });
    page.setDefaultTimeout(30_000);
    await page.route(
      (url) => url.hostname !== '127.0.0.1',
      (route) => route.abort(),
    );
    await page.goto(`${server.url}/?folder=${encodeURIComponent(folder)}`);
    await page.locator('.explorer-folders-view .monaco-list-row').first().waitFor();
    return new Editor(page, folder, close);
  } catch (error) {
    await close();
    throw error;
  }
}

class Editor {
  constructor(page, folder, close) {
    Object.assign(this, { page, folder, close });
  }

  /** Waits until something that matches the selector shows the text, and returns it. */
  async see(selector, text) {
    const found = this.page.locator(selector, { hasText: text }).filter({ visible: true }).first();
    await found.waitFor();
    return found;
  }

  press(key) {
    return this.page.keyboard.press(key);
  }

  type(text) {
    return this.page.keyboard.type(text, { delay: 25 });
  }

  // The box closes whenever something else takes the focus, as an editor that is still opening does.
  async #quickOpen(text, label, attempts = 5) {
    try {
      await this.press('F1');
      await this.page.locator('.quick-input-box input').fill(text, { timeout: 3000 });
      await this.page
        .locator('.quick-input-list .monaco-list-row', { hasText: label })
        .first()
        .click({ timeout: 5000 });
    } catch (error) {
      if (attempts === 1) {
        throw error;
      }
      await this.#quickOpen(text, label, attempts - 1);
    }
  }

  async pick(label) {
    await (await this.see('.quick-input-list .monaco-list-row', label)).click();
  }

  async command(title) {
    await this.#quickOpen(`>${title}`, title);
  }

  async open(path) {
    const name = path.split('/').at(-1);
    await this.#quickOpen(join(this.folder, path), name);
    await this.see('.tab.active', name);
    await this.page.locator('.editor-group-container.active .monaco-editor.focused').waitFor();
  }

  async goTo(line, column = 1) {
    await this.#quickOpen(`:${line}:${column}`, `line ${line}`);
    await this.see('.statusbar-item', `Ln ${line},`);
  }

  /** The editor shows spaces as no-break ones. */
  seeCode(text) {
    return this.see(
      '.editor-instance .view-line',
      new RegExp(text.replace(/[()[\]$.*+?]/g, '\\$&').replaceAll(' ', '\\s')),
    );
  }

  async seeStoppedAt(subroutine, line) {
    await this.see('.debug-call-stack .monaco-list-row', new RegExp(`^${subroutine}.*\\D${line}:\\d+`));
  }

  seeVariable(name, value) {
    return this.see('.debug-variables .monaco-list-row', new RegExp(`^${name}\\s*=\\s*${value}`));
  }

  screenshot(name) {
    return this.page.screenshot({ path: join(artifacts, 'screenshots', `${name}.png`) });
  }

  /** The view is drawn again just after a stop, which undoes a click. So this looks until the scope stays open. */
  async expandScope(name) {
    for (let look = 0, timesOpen = 0; look < 20 && timesOpen < 3; look++) {
      const row = await this.see('.debug-variables .monaco-list-row', name);
      if ((await row.getAttribute('aria-expanded')) === 'true') {
        timesOpen++;
      } else {
        timesOpen = 0;
        await row.click();
      }
      await new Promise((resolve) => setTimeout(resolve, 500));
    }
  }

  /** Runs a step, and keeps a picture of the window if it fails. */
  async step(context, name, action) {
    await context.test(name, async () => {
      try {
        await action();
      } catch (error) {
        await this.screenshot(`failed-${name.replace(/\W+/g, '-')}`);
        throw error;
      }
    });
  }
}
