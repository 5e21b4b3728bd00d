// The Windows build under Wine. Where it can, a test compares it with the Linux build.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, linkSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { after, before, describe, test } from 'node:test';
import { setTimeout as delay } from 'node:timers/promises';
import rpc from 'vscode-jsonrpc/node.js';
import { root } from '../../client/scripts/tools.mjs';
import { inTempFolder, program } from './program.mjs';
import { Session } from './session.mjs';
import { onDriveC, runOnWindows, skipWine, startOnWindows, startWine, stopWine } from './wine.mjs';

const library = 'routine twice( n : Integer ) : Integer\r\nBegin\r\n   return 2 * n\r\nEnd\r\n';
const main = '#include <..\\LIB\\Tools.inc>\r\nprocedure main()\r\nBegin\r\n   write( twice( 4 ) , cr )\r\nEnd\r\n';
const broken = 'procedure main()\nVar\n   spare : Real\nBegin\n   missing = 1\nEnd\n';

let folders = 0;

function fill(folder, files) {
  mkdirSync(folder, { recursive: true });
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
}

/** A folder on drive C, with a name as awkward as users' are. */
function windowsFolder(files = {}) {
  const folder = onDriveC(`línea (${++folders})`);
  fill(folder.here, files);
  return folder;
}

const withNewLines = (text) => text.replaceAll('\r\n', '\n');

/** Runs a command on both systems, each in a folder of its own. They must end, print and write alike. */
function compare(prepare, args, written = []) {
  const linux = inTempFolder();
  const windows = windowsFolder().here;
  [linux, windows].forEach(prepare);
  const expected = spawnSync(program, args, { cwd: linux, encoding: 'utf8' });
  const actual = runOnWindows(args, windows);
  assert.equal(actual.status, expected.status, actual.stderr);
  assert.equal(withNewLines(actual.stdout), expected.stdout);
  for (const name of written) {
    assert.ok(readFileSync(join(windows, name)).equals(readFileSync(join(linux, name))), `${name} differs`);
  }
  return { ...expected, linux, windows };
}

const examples = (folder) => cpSync(join(root, 'examples'), folder, { recursive: true });

/** What an SCL macro prints that runs one shell command, and then prints its exit code. */
function shell(command) {
  const macro = `procedure main()\nBegin\n   write( system( '${command}' ) , cr )\nEnd\n`;
  const { here } = windowsFolder({ 'main.scl': macro });
  const { status, stdout, stderr } = runOnWindows(['run', 'main.scl', '--allow-shell'], here);
  assert.equal(status, 0, stderr);
  return { printed: withNewLines(stdout), here };
}

describe('the Windows build', { skip: skipWine }, () => {
  before(startWine);
  after(stopWine);

  for (const format of ['json', 'github', 'gitlab']) {
    test(`check --format ${format} prints what Linux does`, () => {
      const files = {
        '.git/HEAD': '',
        'a/Mühle.scl': broken,
        'a1.scl': broken,
        'logic/main.scl': main,
        'lib/tools.inc': library,
      };
      const { status, stdout } = compare((folder) => fill(folder, files), ['check', '.', '--format', format]);
      assert.equal(status, 1);
      assert.match(stdout, /a\/Mühle\.scl/);
      assert.doesNotMatch(stdout, /main\.scl/);
    });
  }

  test('SARIF has relative URIs under the drive', () => {
    const { here } = windowsFolder({ '.git/HEAD': '', 'a/b c.scl': broken });
    const [run] = JSON.parse(runOnWindows(['check', '.', '--format', 'sarif'], join(here, 'a')).stdout).runs;
    assert.equal(run.results[0].locations[0].physicalLocation.artifactLocation.uri, 'a/b%20c.scl');
    assert.match(run.originalUriBaseIds.SRCROOT.uri, /^file:\/\/\/C:\/l%C3%ADnea%20.*\/$/i);
  });

  test('a baseline is the same file, and serves under any letter case', () => {
    const update = ['check', '.', '--baseline', 'known.json', '--update-baseline'];
    const { windows } = compare((folder) => fill(folder, { 'Logic/Main.scl': broken }), update, ['known.json']);
    const { status, stdout } = runOnWindows(
      ['check', 'LOGIC\\main.scl', '--strict', '--baseline', 'known.json'],
      windows,
    );
    assert.deepEqual([status, stdout], [0, '']);
  });

  test('an experiment gives the same summary, results and report', () => {
    const args = [
      'run',
      'ProModel/machine_cell.promodel',
      '--replications',
      '4',
      '--results',
      'r.csv',
      '--report',
      'r.html',
    ];
    assert.match(compare(examples, args, ['r.csv', 'r.html']).stdout, /4 replications/);
  });

  test('a QUEST model gives the same results and trace', () => {
    const args = ['run', 'BCLMACROS/routing.bcl', '--results', 'r.csv', '--trace-file', 't.jsonl'];
    assert.match(compare(examples, args, ['r.csv', 't.jsonl']).stdout, /Run ended/);
  });

  test('a workbook is imported, and exported into', () => {
    const model = [
      'array Plan: real[2, 2] {\n import: "book.xls"\n export: "book.xlsx"\n export_sheet: "Copy"\n}',
      'model {\n initialization {\n Display Plan[1, 1]\n }\n}\n',
    ].join('\n');
    const workbook = (name) => readFileSync(join(root, 'tests/fixtures/workbooks', name));
    const files = {
      'm.promodel': model,
      'book.xls': workbook('libreoffice.xls'),
      'book.xlsx': workbook('libreoffice.xlsx'),
    };
    const { stdout, windows } = compare((folder) => fill(folder, files), ['run', 'm.promodel']);
    assert.match(stdout, /^1\.5\n/);

    fill(windows, { 'm.promodel': model.replace(/import:.*\n.*\n export_/, 'import: "book.xlsx"\n import_') });
    assert.match(runOnWindows(['run', 'm.promodel'], windows).stdout, /^1\.5\r?\n/);
  });

  test('convert writes the same model', () => {
    assert.equal(
      compare(examples, ['convert', 'ProModel/assembly_listing.txt', '-o', 'a.promodel'], ['a.promodel']).status,
      0,
    );
  });

  test('format replaces a file, and keeps a hard link', () => {
    const prepare = (folder) => {
      fill(folder, { 'a.scl': broken.replaceAll('   ', ''), 'b.scl': broken.replaceAll('   ', '') });
      linkSync(join(folder, 'b.scl'), join(folder, 'b.txt'));
    };
    const { windows } = compare(prepare, ['format', 'a.scl', 'b.scl'], ['a.scl', 'b.txt']);
    assert.equal(readFileSync(join(windows, 'b.txt'), 'utf8'), broken);
  });

  test('a shell command may have a bracket, and gives its exit code', () => {
    assert.equal(shell('echo 1) first& exit 3').printed, '1) first\n3\n');
  });

  test('shell output and errors are read in the OEM code page', () => {
    assert.equal(shell('echo Größe').printed, 'Größe\n0\n');
    assert.equal(shell('echo Größe 1>&2').printed.replace(' ', ''), 'Größe\n0\n');
  });

  test('a shell command that ends in & goes on by itself', async () => {
    const { printed, here } = shell('echo 1) done> later.txt&');
    assert.equal(printed, '0\n');
    const written = () => (existsSync(join(here, 'later.txt')) ? readFileSync(join(here, 'later.txt'), 'utf8') : '');
    for (let turn = 0; turn < 600 && !written(); turn++) {
      await delay(100);
    }
    assert.equal(written(), '1) done\r\n');
  });

  test('the language server renames across files, with the addresses of VS Code', async (context) => {
    const { there } = windowsFolder({ 'logic/main.scl': main, 'lib/tools.inc': library });
    const rootUri = `file:///c%3A/${encodeURIComponent(there.slice(3))}`;
    const child = startOnWindows('lsp');
    const connection = rpc.createMessageConnection(child.stdout, child.stdin);
    child.on('exit', () => connection.dispose());
    context.after(() => child.kill());
    connection.listen();
    await connection.sendRequest('initialize', { processId: null, rootUri, capabilities: {} });
    await connection.sendNotification('initialized', {});
    const uri = `${rootUri}/logic/main.scl`;
    await connection.sendNotification(
      'textDocument/didOpen',
      { textDocument: { uri, languageId: 'scl', version: 1, text: main } },
    );

    const rename = { textDocument: { uri }, position: { line: 3, character: 11 }, newName: 'doubled' };
    const { changes } = await connection.sendRequest('textDocument/rename', rename);
    const edits = Object.entries(changes).map(
      ([file, [{ range }]]) => `${decodeURIComponent(file)} ${range.start.line}:${range.start.character}`,
    );
    const folder = decodeURIComponent(rootUri);
    assert.deepEqual(edits.sort(), [`${folder}/lib/tools.inc 0:8`, `${folder}/logic/main.scl 3:10`]);

    await connection.sendRequest('shutdown');
    const [[exitCode]] = await Promise.all([once(child, 'exit'), connection.sendNotification('exit')]);
    assert.equal(exitCode, 0);
  });

  const spellings = {
    'a path in another letter case': (path) => path.toUpperCase(),
    'a URI of VS Code': (path) => `file:///c%3A/${path.slice(3).split('\\').map(encodeURIComponent).join('/')}`,
    'a URI of Java': (path) => encodeURI(`file:/${path.replaceAll('\\', '/')}`),
  };
  for (const [kind, spell] of Object.entries(spellings)) {
    test(`the debugger stops at a breakpoint in ${kind}`, async (context) => {
      const { there } = windowsFolder({ 'logic/main.scl': main, 'lib/tools.inc': library });
      const session = new Session(startOnWindows('dap'));
      context.after(() => session.adapter.kill());
      await session.begin(`${there}\\logic\\main.scl`);
      session.path = spell(`${there}\\lib\\tools.inc`);
      await session.breakAt({ line: 3 });
      assert.equal(await session.move('continue'), 'breakpoint 3');
      assert.equal(await session.value('n'), '4');
      assert.equal(await session.finish(), '8\n');
      await session.close();
    });
  }
});
