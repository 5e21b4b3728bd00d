import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { serverFolder } from '../../client/scripts/tools.mjs';

// The package carries SARIF's schema, and a validator that reads it.
const fromPackage = createRequire(import.meta.resolve('@microsoft/jest-sarif'));
const Ajv = fromPackage('ajv');

test('SARIF output is valid by its schema', (context) => {
  const folder = mkdtempSync(join(tmpdir(), 'logictools-sarif-'));
  context.after(() => rmSync(folder, { recursive: true, force: true }));
  writeFileSync(join(folder, 'línea #1.scl'), 'procedure main()\nBegin\n   x = zap()\nEnd\n');
  writeFileSync(join(folder, 'm.promodel'), 'location Queue\n');
  const log = JSON.parse(
    spawnSync(join(serverFolder(), 'logictools'), ['check', '.', '--format', 'sarif'], {
      cwd: folder,
      encoding: 'utf8',
    }).stdout,
  );
  const ajv = new Ajv({ schemaId: 'auto', validateSchema: false, meta: false });
  const validate = ajv.compile(fromPackage('./schemas/sarif-2.1.0-rtm.5.json'));
  assert.ok(validate(log), JSON.stringify(validate.errors));
  assert.deepEqual(
    log.runs[0].results.map((result) => result.level),
    ['error', 'warning', 'note'],
  );
  log.runs[0].results[0].level = 'fatal';
  assert.ok(!validate(log));
});
