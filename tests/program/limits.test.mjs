// Past each limit comes a clear refusal, within a cap on memory and time; and a write that fails loses nothing.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { inTempFolder, program } from './program.mjs';

const scl = (body, variables = '') => ({ 'a.scl': `procedure main()\nVar\n${variables}\nBegin\n${body}\nEnd\n` });
const model = (logic, tables = '') => ({
  'a.promodel': `variable n: integer\n${tables}\nmodel {\ninitialization {\n${logic}\n}\n}\n`,
});
const chain = (count, link) => Array.from({ length: count }, (_, index) => link(index, index + 1));

const excesses = {
  'a large file': [{ 'a.scl': '-'.repeat(33 << 20) }, /larger than 32 MB/],
  'deep SCL': [scl(`${'if( true ) then\n'.repeat(200)}${'endif\n'.repeat(200)}`), /nested more than 100 deep/],
  'deep ProModel logic': [model(`${'{'.repeat(5000)}${'}'.repeat(5000)}\nDisplay 1`), /200/],
  'a long statement in a branch that is not taken': [
    model(`If n > 0 Then { n = n${' + n'.repeat(600)} }\nDisplay 1`),
    /more than 500 operators/,
  ],
  'deep includes': [
    {
      'a.scl': `#include <i0.inc>\n${scl('write( 1 )')['a.scl']}`,
      ...Object.fromEntries(chain(50, (own, next) => [`i${own}.inc`, `#include <i${next}.inc>\n`])),
    },
    /too many includes/,
  ],
  'macros that double': [
    model('n = m0', `${chain(30, (own, next) => `macro m${own} = (m${next} + m${next})`).join('\n')}\nmacro m30 = n`),
    /limit-exceeded/,
  ],
  'a large SCL array': [scl('cells[ 1 , 1 ] = 1', 'cells : Array[ 100000 , 100000 ] of Real'), /20,000,000/],
  'a large ProModel array': [model('Big[1, 1] = 1', 'array Big: real[100000, 100000]'), /20,000,000/],
  'a string that doubles': [
    scl("text = 'x'\nwhile( true ) do\ntext = text + text\nendwhile", 'text : String'),
    /100,000,000/,
  ],
  'endless calls in SCL': [scl('main()'), /10,000 deep/],
  'endless calls in ProModel': [model('Again()', 'subroutine Again() {\nAgain()\n}'), /10,000 deep/],
  'too many entities': [
    model(
      '',
      'entity A\nlocation P { capacity: inf }\narrival A at P { quantity: 900000 }\n' +
        'process A at P {\nrouting { A to Exit }\n}',
    ),
    /500,000 entities/,
  ],
  'a loop in which no time passes': [model('While n = 0 Do n = 0'), /without any time passing/],
};

for (const [name, [files, message]] of Object.entries(excesses)) {
  test(`${name} is refused`, () => {
    const env = { ...process.env, DOTNET_GCHeapHardLimit: (1 << 30).toString(16) };
    const { status, stdout, stderr } = spawnSync(program, ['run', Object.keys(files)[0]], {
      cwd: inTempFolder(files),
      env,
      encoding: 'utf8',
      timeout: 60_000,
    });
    assert.ok(status === 1 || status === 2, `${status}: ${stderr}`);
    assert.match(stderr, message);
    assert.doesNotMatch(stdout, /^1/);
  });
}

const frame = (method, ...params) => {
  const body = JSON.stringify({ jsonrpc: '2.0', id: method, method, params });
  return `Content-Length: ${body.length}\r\n\r\n${body}`;
};
const padding = '// A line to make the file long.\n'.repeat(2000);
const writers = {
  '--fix': { name: 'a.scl', text: `Const\nLIMIT = 1\n${padding.replaceAll('//', '--')}`, command: 'check --fix a.scl' },
  format: { name: 'a.promodel', text: `location P {\ncapacity: 2\n}\n${padding}`, command: 'format a.promodel' },
  Save: {
    name: 'a.promodel',
    text: `macro M = 1\n${padding}`,
    command: 'serve',
    input: frame('LoadModel', 'a.promodel') + frame('SetMacro', 'M', 2) + frame('Save'),
  },
};

// The runtime would itself map a large file.
const uncached = { ...process.env, DOTNET_EnableWriteXorExecute: '0', XDG_CACHE_HOME: 'none' };
const runAfter = (first, command, options) =>
  spawnSync('bash', ['-c', `${first}; exec "$0" ${command}`, program], { ...options, env: uncached, encoding: 'utf8' });
const smallDisk = "ulimit -f 16; trap '' XFSZ";

// Past a limit on the size of files, a write fails as on a full disk; or, unless the signal is ignored, the
// process is killed.
for (const [writer, { name, text, command, input }] of Object.entries(writers)) {
  test(
    `${writer} leaves the old file whole on a full disk, and when it is killed`,
    { skip: process.platform === 'win32' },
    () => {
      const cwd = inTempFolder({ [name]: text });
      const run = (first) => runAfter(first, command, { cwd, input });

      const full = run(smallDisk);
      assert.match(full.stderr + full.stdout, /larger than the system allows/);
      assert.deepEqual(readdirSync(cwd), [name]);
      assert.equal(run('ulimit -c 0 -f 16').signal, 'SIGXFSZ');
      assert.equal(readFileSync(join(cwd, name), 'utf8'), text);
      run('true');
      assert.notEqual(readFileSync(join(cwd, name), 'utf8'), text);
    },
  );
}

for (const [writer, mode, options] of [
  ['a trace', 'output', '--trace-file t.txt'],
  ['output', 'output', ''],
  ['appended output', 'append', ''],
]) {
  test(`${writer} that outgrows the disk names the cause`, { skip: process.platform === 'win32' }, () => {
    const logic = `open file 'out.txt' for ${mode} as 1\nfor i = 1 to 9000 do\nwrite( #1 , i , cr )\nendfor\nclose #1`;
    const cwd = inTempFolder({ ...scl(logic, 'i : Integer'), 'out.txt': '' });
    const { status, stderr } = runAfter(smallDisk, `run a.scl ${options}`, { cwd });
    assert.equal(status, 1);
    assert.match(stderr, /larger than the system allows/);
    assert.doesNotMatch(stderr, /internal error/);
  });
}
