// Every capability that the published adapter declares, through VS Code's own test client.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { inTempFolder, program } from './program.mjs';
import { Session } from './session.mjs';

const counting = `Var
   total : Integer
   cells : Array[ 3 ] of Integer
routine twice( n : Integer ) : Integer
Begin
   return 2 * n
End
procedure main()
Var
   i : Integer
Begin
   for i = 1 to 5 do
      total = total + twice( i )
      cells[ i mod 3 ] = total
   endfor
   write( total , cr )
End
`;

const model = `entity Piece
attribute Size: integer
variable Made: integer
location Lathe
arrival Piece at Lathe {
  frequency: 10
  occurrences: 3
}
process Piece at Lathe {
  operation {
    Wait 3
    Size = Made + 1
    Inc Made
  }
  routing {
    Piece to Exit
  }
}
`;

const exercised = new Set();

/** A test of some capabilities, on a program that has stopped at its start. */
function exercise(capabilities, files, action) {
  capabilities.forEach((name) => exercised.add(name));
  test(capabilities.join(', '), async (context) => {
    const session = new Session(spawn(program, ['dap']));
    context.after(() => session.close());
    await action(await session.begin(join(inTempFolder(files), Object.keys(files)[0])));
  });
}

const scl = { 'count.scl': counting };

exercise(
  ['supportsConfigurationDoneRequest', 'supportsConditionalBreakpoints', 'supportsEvaluateForHovers'],
  scl,
  async (session) => {
    await session.breakAt({ line: 13, condition: 'i == 4' });
    assert.equal(await session.move('continue'), 'breakpoint 13');
    assert.equal(await session.value('total', 'hover'), '12');
  },
);

exercise(['supportsHitConditionalBreakpoints'], scl, async (session) => {
  assert.equal((await session.breakAt({ line: 13, hitCondition: 'often' })).verified, false);
  await session.breakAt({ line: 13, hitCondition: '% 2' });
  for (const [how, i] of [
    ['continue', '2'],
    ['continue', '4'],
    ['reverseContinue', '2'],
    ['continue', '4'],
  ]) {
    await session.move(how);
    assert.equal(await session.value('i'), i);
  }
});

exercise(['supportsLogPoints'], scl, async (session) => {
  await session.breakAt({ line: 14, logMessage: '{i} gives {total}', condition: 'i > 3' });
  assert.equal(await session.finish(), '4 gives 20\n5 gives 30\n30\n');
});

exercise(['supportsFunctionBreakpoints', 'supportsDelayedStackTraceLoading'], scl, async (session) => {
  await session.ask('setFunctionBreakpoints', { breakpoints: [{ name: 'TWICE' }] });
  assert.equal(await session.move('continue'), 'function breakpoint 6');
  const { stackFrames, totalFrames } = await session.ask('stackTrace', {
    threadId: session.threadId,
    startFrame: 1,
    levels: 1,
  });
  assert.deepEqual([stackFrames.map((frame) => frame.name), totalFrames], [['main'], 2]);
});

exercise(['supportsDataBreakpoints', 'supportsStepBack'], scl, async (session) => {
  await session.breakAt({ line: 16 });
  await session.move('continue');
  const cells = await session.ask('evaluate', { expression: 'cells', frameId: session.frameId });
  await session.watch({ variablesReference: cells.variablesReference, name: '[1]' });
  assert.equal(await session.move('reverseContinue'), 'data breakpoint 14');
  assert.deepEqual([await session.value('i'), await session.value('cells[ 1 ]')], ['4', '2']);
  assert.equal(await session.move('stepBack'), 'step 13');
  assert.equal(await session.value('total'), '12');
});

exercise(['supportsDataBreakpoints', 'logictools/goToTime'], { 'm.promodel': model }, async (session) => {
  await session.move('logictools/goToTime', { time: '22' });
  assert.deepEqual([await session.value('Clock()'), await session.value('Made')], ['23', '2']);
  await session.watch({ name: 'Made', frameId: session.frameId });
  assert.equal(await session.move('reverseContinue'), 'data breakpoint 13');
  assert.equal(await session.value('Clock()'), '13');
  await session.watch({ name: 'Size', frameId: session.frameId });
  assert.equal(await session.move('reverseContinue'), 'data breakpoint 12');
});

exercise(['supportsSetVariable', 'supportsSetExpression'], scl, async (session) => {
  await session.move('next');
  await session.ask('setExpression', { expression: 'total', value: '100', frameId: session.frameId });
  const { scopes } = await session.ask('scopes', { frameId: session.frameId });
  const set = (value) =>
    session.ask('setVariable', { variablesReference: scopes[0].variablesReference, name: 'i', value });
  await assert.rejects(set("'text'"), /Integer/);
  assert.equal((await set('2 + 3')).value, '5');
  await session.move('next');
  await session.move('stepBack');
  assert.equal(await session.finish(), '110\n');
});

exercise(['supportsRestartRequest'], scl, async (session) => {
  await session.move('next');
  writeFileSync(session.path, readFileSync(session.path, 'utf8').replace('to 5', 'to 2'));
  assert.equal(await session.move('restart'), 'entry 12');
  assert.equal(await session.finish(), '6\n');
});

exercise(['supportsCompletionsRequest', 'completionTriggerCharacters'], scl, async (session) => {
  const { targets } = await session.ask('completions', { text: 'to', column: 3, frameId: session.frameId });
  assert.ok(['total', 'i', 'twice'].every((name) => targets.some(({ label }) => label === name)));
});

const failing = {
  'fail.scl': "procedure main()\nVar\n n : Integer\nBegin\n n = bcl( 'RESET' + ' WHAT' )\n n = 1 / ( n - n )\nEnd\n",
};

exercise(['exceptionBreakpointFilters', 'supportsExceptionInfoRequest'], failing, async (session) => {
  await session.ask('setExceptionBreakpoints', { filters: ['error', 'bcl'] });
  assert.equal(await session.move('continue'), 'exception 5');
  assert.equal(await session.move('continue'), 'exception 6');
  assert.match((await session.ask('exceptionInfo', { threadId: session.threadId })).description, /zero/);
});

exercise(['supportsTerminateRequest'], scl, async (session) => {
  await Promise.all([session.waitForEvent('terminated'), session.ask('terminate')]);
  assert.equal(session.printed, '');
});

test('no declared capability is left out', async (context) => {
  const session = new Session(spawn(program, ['dap']));
  context.after(() => session.close());
  const declared = Object.keys((await session.initializeRequest()).body);
  assert.deepEqual(
    declared.filter((name) => !exercised.has(name)),
    [],
  );
});
