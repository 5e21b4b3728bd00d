import { test } from 'node:test';
import { openEditor, skip } from './editor.mjs';

const macro = `procedure build()
Var
   text : String
Begin
   text = "CREATE SINK "
   write( bcl( text ) )
End
`;

test('BCL in VS Code', { skip }, async (context) => {
  const editor = await openEditor({ files: { 'SCLMACROS/build.scl': macro } });
  context.after(editor.close);

  await editor.step(context, 'a command is completed inside an SCL string', async () => {
    await editor.open('SCLMACROS/build.scl');
    await editor.page.locator('.squiggly-warning').waitFor();
    await editor.goTo(5, 24);
    await editor.type('CL');
    await editor.see('.suggest-widget .monaco-list-row.focused', 'CLASS');
    await editor.screenshot('bcl-in-scl');
    await editor.press('Tab');
    await editor.seeCode('CREATE SINK CLASS');
    await editor.command('File: Revert File');
  });

  await editor.step(context, 'a step goes from a script into SCL, and a logic stops as its element', async () => {
    await editor.open('LOGICS/routing.scl');
    await editor.goTo(14);
    await editor.press('F9');
    await editor.open('BCLMACROS/routing.bcl');
    await editor.goTo(24);
    await editor.press('F9');
    await editor.press('F5');
    await editor.seeStoppedAt('routing.bcl', 24);
    await editor.press('F11');
    await editor.seeStoppedAt('announce', 24);
    await editor.press('F5');
    await editor.see('.debug-call-stack .monaco-list-row', 'Lathe_1 (route)');
    await editor.seeStoppedAt('sample_for_inspection', 14);
    await editor.expandScope('Model');
    await editor.seeVariable('cpart', 'Shaft_3');
    await editor.screenshot('bcl-debugging');
  });
});
