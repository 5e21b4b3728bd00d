import assert from 'node:assert/strict';
import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { root } from '../../client/scripts/tools.mjs';
import { program, succeed } from '../program/program.mjs';
import { openEditor, skip } from './editor.mjs';

// A gear comes every 10 minutes for an hour, and is turned for 4.
const model = readFileSync(join(root, 'tests/editor/lathe.mod'));

test('A binary ProModel model in VS Code', { skip }, async (context) => {
  const editor = await openEditor({ files: { 'Torno #1.MOD': model, 'go.mod': 'module example\n' } });
  context.after(() => editor.close());
  const path = join(editor.folder, 'Torno #1.MOD');
  const line = succeed(program, ['convert', path]).split('\n').indexOf('    Wait 4') + 1;
  const retype = async (text) => {
    await editor.goTo(line, 5);
    await editor.press('Shift+End');
    await editor.type(text);
  };
  const saveAsProModelDoes = (minutes) => {
    writeFileSync(`${path}.new`, model.toString('latin1').replace('Wait 4', `Wait ${minutes}`), 'latin1');
    renameSync(`${path}.new`, path);
  };

  await editor.step(context, 'go.mod is left alone', async () => {
    await editor.open('go.mod');
    await editor.seeCode('module example');
    assert.equal(await editor.page.locator('.statusbar-item', { hasText: 'ProModel' }).count(), 0);
  });

  await editor.step(context, 'it opens as text, and stops at a breakpoint', async () => {
    await editor.open('Torno #1.MOD');
    await editor.seeCode('process Gear at Lathe');
    await editor.see('.codelens-decoration', 'Debug');
    assert.equal(await editor.page.locator('.tab', { hasText: 'Torno' }).count(), 1);
    await editor.goTo(line);
    await editor.press('F9');
    await editor.press('F5');
    await editor.seeStoppedAt('Gear at Lathe', line);
    await editor.see('.debug-top-stack-frame-line', '');
    await editor.command('LogicTools: Show Simulation');
    await editor.see('.tab', 'Simulation');
    await editor.screenshot('binary-debugging');
    await editor.command('Debug: Stop');
    await editor.page.locator('.debug-toolbar').waitFor({ state: 'hidden' });
    await editor.command('View: Close Editors in Other Groups');
  });

  await editor.step(context, 'a problem has its place in ProModel', async () => {
    await retype('Wait Slow ');
    await editor.command('View: Focus Problems');
    await editor.see(
      '.markers-panel .monaco-list-row',
      "Process 1 (Gear at Lathe), operation, line 1: 'Slow' is not declared",
    );
    await editor.command('View: Focus Active Editor Group');
  });

  await editor.step(context, 'a changed Wait is saved, and changes the result', async () => {
    await retype('Wait 6');
    await editor.press('Control+S');
    await editor.page.locator('.tab.dirty').waitFor({ state: 'hidden' });
    succeed(program, ['run', path, '--results', join(editor.folder, 'results.csv')]);
    assert.match(readFileSync(join(editor.folder, 'results.csv'), 'utf8'), /Lathe,utilization_pct,60\b/);
    assert.deepEqual(readFileSync(`${path}.former-1`), model);
  });

  await editor.step(context, 'it reloads when ProModel saves', async () => {
    saveAsProModelDoes(8);
    await editor.seeCode('Wait 8');
  });

  await editor.step(context, 'edits to an outdated text are refused, and can be saved as .promodel', async () => {
    await retype('Wait 7');
    saveAsProModelDoes(9);
    await editor.press('Control+S');
    await editor.see('.monaco-dialog-box', 'has changed on disk');
    await editor.screenshot('binary-refused');
    await (await editor.see('.monaco-dialog-box .monaco-button', 'Save as .promodel')).click();
    await (await editor.see('.quick-input-widget .monaco-button', 'OK')).click();
    await editor.see('.tab.active', 'Torno #1.promodel');
    assert.match(readFileSync(join(editor.folder, 'Torno #1.promodel'), 'utf8'), /Wait 7/);
    assert.match(succeed(program, ['convert', path]), /Wait 9/);
    assert.equal(existsSync(`${path}.former-2`), false);
  });
});
