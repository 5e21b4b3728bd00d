import { test } from 'node:test';
import { openEditor, skip } from './editor.mjs';

const model = `entity Piece
location Lathe
arrival Piece at Lathe
process Piece at Lathe {
  operation {
    Wait 3 min
    Inc Made
  }
  routing {
    Piece to Exit
  }
}
variable Made: integer
`;

test('ProModel in VS Code', { skip }, async (context) => {
  const editor = await openEditor({ files: { 'lathe.promodel': model } });
  context.after(() => editor.close());

  await editor.step(context, 'a listing is claimed by its banner', async () => {
    await editor.open('ProModel/assembly_listing.txt');
    await editor.see('.statusbar-item', 'ProModel');
    await editor.see('.codelens-decoration', 'Debug');
  });

  await editor.step(context, 'a step over a Wait advances the clock', async () => {
    await editor.open('lathe.promodel');
    await editor.goTo(6);
    await editor.press('F9');
    await editor.press('F5');
    await editor.seeStoppedAt('Piece at Lathe', 6);
    await (await editor.see('.debug-variables .monaco-list-row', /^Clock$/)).click();
    await editor.seeVariable('Clock\\(\\)', '0 min');
    await editor.press('F10');
    await editor.seeStoppedAt('Piece at Lathe', 7);
    await editor.seeVariable('Clock\\(\\)', '3 min');
    await editor.screenshot('promodel-debugging');
  });
});
