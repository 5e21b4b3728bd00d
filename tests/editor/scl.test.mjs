import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { openEditor, skip } from './editor.mjs';

const draft = `procedure count_lines()
Var
   line : String
   total : Integer
Begin
   totl = vendor_only( line )

End

procedure greet()
Begin
   write( 'hello from a lens' , cr )
End
`;
const files = { 'SCLMACROS/draft.scl': draft };

test('SCL in VS Code', { skip }, async (context) => {
  const editor = await openEditor({ files });
  context.after(editor.close);

  await editor.step(context, 'a misspelled name is marked, and the quick fix mends it', async () => {
    await editor.open('SCLMACROS/draft.scl');
    await editor.page.locator('.squiggly-error').waitFor();
    await editor.command('View: Focus Problems');
    await editor.see('.markers-panel .monaco-list-row', "'totl' is not declared; did you mean 'total'?");
    await editor.screenshot('problems');
    await editor.open('SCLMACROS/draft.scl');
    await editor.goTo(6, 5);
    await editor.press('Control+.');
    await editor.see('.action-widget .monaco-list-row.focused', "Change to 'total'");
    await editor.press('Enter');
    await editor.seeCode('total = vendor_only');
    await editor.page.locator('.squiggly-error').waitFor({ state: 'detached' });
  });

  await editor.step(context, 'an unknown name is declared in the settings', async () => {
    await editor.goTo(6, 14);
    await editor.press('Control+.');
    await editor.see('.action-widget .monaco-list-row.focused', "Declare 'vendor_only' as an outside name");
    await editor.press('Enter');
    await editor.page.locator('.squiggly-warning').waitFor({ state: 'detached' });
    assert.match(readFileSync(join(editor.folder, 'logictools.json'), 'utf8'), /"outsideNames": \["vendor_only"\]/);
  });

  await editor.step(context, 'read_line is completed with its parameters', async () => {
    await editor.open('SCLMACROS/draft.scl');
    await editor.goTo(7);
    await editor.type('   read_l');
    await editor.see('.suggest-widget .monaco-list-row.focused', 'read_line');
    await editor.screenshot('completion');
    await editor.press('Tab');
    await editor.seeCode('read_line( #stream , line )');
    await editor.type('1');
    await editor.press('Escape');
    await editor.press('Escape');
  });

  await editor.step(context, 'completing a USERDEF routine adds its Extern entry', async () => {
    await editor.press('End');
    await editor.type('\nline = replace_');
    await editor.see('.suggest-widget .monaco-list-row.focused', 'replace_all');
    await editor.press('Tab');
    await editor.seeCode('routine replace_all( text : String ; old : String ; replacement : String ) : String');
    await editor.command('File: Revert File');
  });

  await editor.step(context, 'externs are generated for the open file', async () => {
    await editor.open('USERDEF/LOGICS/text_tools.scl');
    await editor.command('LogicTools: Generate Externs');
    await editor.see('.tab.active', 'Extern');
    await editor.seeCode('   routine pad_right( text : String ; width : Integer ) : String');
    await editor.screenshot('externs');
    await editor.command('View: Revert and Close Editor');
    await editor.page.locator('.tab', { hasText: 'Extern' }).waitFor({ state: 'detached' });
  });

  await editor.step(context, 'F5 stops at a breakpoint, steps, and shows a variable', async () => {
    await editor.open('SCLMACROS/bottleneck.scl');
    await editor.goTo(39);
    await editor.press('F9');
    await editor.press('F5');
    await editor.seeStoppedAt('bottleneck', 39);
    await editor.seeVariable('count', '4');
    await editor.seeVariable('rate', '0');
    await editor.press('F10');
    await editor.seeStoppedAt('bottleneck', 40);
    await editor.seeVariable('rate', '85.714');
    await editor.press('F5');
    await editor.seeVariable('i', '1');
    await editor.press('F11');
    await editor.seeStoppedAt('parts_per_hour', 28);
    await (await editor.seeVariable('place', '')).click();
    await editor.seeVariable('name', "'Lathe'");
    await editor.screenshot('debugging');
    await editor.command('Remove All Breakpoints');
    await editor.press('F5');
    await editor.see('.repl .monaco-list-row', 'The bottleneck is Mill');
    await editor.page.locator('.debug-toolbar').waitFor({ state: 'hidden' });
  });

  await editor.step(context, 'the Run lens answers a pop-up with a picker', async () => {
    await editor.open('SCLMACROS/dispatch.scl');
    await editor.goTo(37);
    await editor.page.locator('.codelens-decoration a', { hasText: 'Run' }).filter({ visible: true }).last().click();
    await editor.see('.quick-input-title', 'Dispatching rule');
    await editor.screenshot('pop-up');
    await editor.pick('Shortest first');
    await editor.see('.repl .monaco-list-row', 'Housing is done at 60, late by 25');
  });
});

test('an untrusted folder is checked, and running it asks for trust first', { skip }, async (context) => {
  const editor = await openEditor({ files, workspaceTrust: true });
  context.after(editor.close);

  await editor.step(context, 'restricted mode', async () => {
    await editor.see('.statusbar-item', 'Restricted Mode');
    await editor.open('SCLMACROS/draft.scl');
    await editor.page.locator('.squiggly-error').waitFor();
    await editor.press('F5');
    await editor.see('.monaco-dialog-box', 'Do you trust the authors');
  });
});
