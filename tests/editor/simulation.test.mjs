import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { artifacts } from '../../client/scripts/tools.mjs';
import { inTempFolder, program, succeed } from '../program/program.mjs';
import { launchBrowser, openEditor, skip } from './editor.mjs';
import { plant } from './models.mjs';

const title = '<script>alert(1)</script> cell';
const files = {
  'small.promodel': plant({ title, lines: 1, machines: 2 }),
  'large.promodel': plant({ title: 'Works', lines: 9, machines: 11 }),
};

test('going back, and the Simulation view', { skip }, async (context) => {
  const editor = await openEditor({ files });
  context.after(() => editor.close());
  const view = editor.page.frameLocator('iframe.webview.ready').frameLocator('#active-frame');

  await editor.step(context, 'the diagram of a model that is not running', async () => {
    await editor.open('small.promodel');
    await editor.see('.codelens-decoration', 'Debug');
    await editor.command('LogicTools: Show Simulation');
    await view.locator('.node', { hasText: 'Lathe_1_1' }).waitFor();
    assert.equal(await view.locator('h1').textContent(), title);
  });

  await editor.step(context, 'a step back undoes a statement', async () => {
    await editor.goTo(5);
    await editor.press('F9');
    await editor.press('F5');
    await editor.seeStoppedAt('Part at Lathe_1_1', 5);
    await view.locator('.node.Working', { hasText: 'Lathe_1_1' }).waitFor();
    await editor.see('.view-line', /Steps.=.0/);
    await editor.page.locator('.debug-toolbar .codicon-debug-step-back').click();
    await editor.seeStoppedAt('Part at Lathe_1_1', 4);
    await view.locator('.tiles b', { hasText: /^0 min/ }).waitFor();
  });

  await editor.step(context, 'the view follows a jump in time, and a click opens the line', async () => {
    await editor.command('Remove All Breakpoints');
    await editor.command('LogicTools: Go to Simulated Time');
    await editor.see('.quick-input-title', 'simulated time');
    await editor.type('2 hr\n');
    await view.locator('.tiles b', { hasText: /^12\d/ }).waitFor();
    await editor.screenshot('simulation-dark');
    await view.locator('.spell.Working[data-line="14"]').first().click();
    await editor.see('.statusbar-item', 'Ln 14,');
    await editor.press('Shift+F5');
  });

  await editor.step(context, 'a hundred locations, in a light theme', async () => {
    await editor.command('Toggle between Light/Dark Themes');
    await editor.open('large.promodel');
    await editor.command('LogicTools: Run File');
    await view.locator('.tiles b', { hasText: '480 min' }).waitFor();
    await view.locator('body.vscode-light').waitFor();
    await editor.screenshot('simulation-light');
  });
});

test('a report opens in a browser, and needs nothing else', { skip }, async (context) => {
  const folder = inTempFolder(files);
  const browser = await launchBrowser();
  context.after(() => browser.close());
  for (const [size, places] of [
    ['small', 3],
    ['large', 100],
  ]) {
    succeed(program, ['run', `${size}.promodel`, '--report', `${size}.html`], { cwd: folder });
    for (const [colorScheme, paper] of [
      ['light', 'rgb(255, 255, 255)'],
      ['dark', 'rgb(27, 29, 33)'],
    ]) {
      const page = await browser.newPage({ colorScheme, viewport: { width: 1280, height: 1500 } });
      const noise = [];
      page.on('console', (message) => noise.push(message.text()));
      page.on('dialog', (dialog) => noise.push(dialog.message()));
      await page.goto(pathToFileURL(join(folder, `${size}.html`)).href);
      assert.equal(await page.title(), size === 'small' ? title : 'Works');
      assert.equal(await page.locator('.node').count(), places + 2);
      assert.equal(
        await page.locator('body').evaluate((body) => globalThis.getComputedStyle(body).backgroundColor),
        paper,
      );
      assert.deepEqual(noise, []);
      await page.screenshot({ path: join(artifacts, 'screenshots', `report-${size}-${colorScheme}.png`) });
    }
  }
});
