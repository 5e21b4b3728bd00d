import { test } from 'node:test';
import { openEditor, skip } from './editor.mjs';

const flat =
  "procedure main()\nVar\nspare : Real\nBegin\nif( 1 > 0 ) then\nwrite( leftstr( 'abc' , 2 ) )\nendif\nEnd\n";

test('the extension around the editor', { skip }, async (context) => {
  const editor = await openEditor({ files: { 'flat.scl': flat, 'closed.pmlogic': 'Wait (\n' } });
  context.after(() => editor.close());

  await editor.step(context, 'a file is formatted, and shows hints', async () => {
    await editor.open('flat.scl');
    await editor.see('.codelens-decoration', 'Debug');
    await editor.command('Format Document');
    await editor.seeCode('      write(');
    await editor.see('.view-line', /count:|length:|n:/);
  });

  await editor.step(context, 'the check task finds problems in files that are closed', async () => {
    await editor.command('LogicTools: Check the Whole Folder');
    await editor.see('.statusbar-item', /^\s*1\s+1\s*$/);
  });

  await editor.step(context, 'the server restarts, and the walkthrough opens', async () => {
    await editor.command('LogicTools: Restart Server');
    await editor.command('Welcome: Open Walkthrough');
    await editor.pick('Get started with LogicTools');
    await editor.see('.getting-started-step', 'Open some logic');
    await editor.screenshot('walkthrough');
  });
});

test('a server that cannot start is explained', { skip }, async (context) => {
  const editor = await openEditor({ settings: { 'logictools.serverPath': '/nowhere/logictools' } });
  context.after(() => editor.close());
  await editor.open('SCLMACROS/bottleneck.scl');
  await editor.see('.notification-list-item', /cannot start .*no such file/);
});
