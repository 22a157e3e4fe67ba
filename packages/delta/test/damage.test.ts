/** Damaged files give a clear error or the right rows; never wrong rows, a crash or a hang. */
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { rejects } from '../../../test/support/rejects.js';
import { decodeBitmap, encodeBitmap } from '../src/deletion-vectors/roaring.js';
import { decodeZ85, encodeZ85 } from '../src/deletion-vectors/z85.js';
import { DeltaTable, PodiumError } from '../src/index.js';
import { parseExact, stringifyExact } from '../src/protocol/exact-json.js';
import { logFile, tableOf, VECTORS, valuesOf } from './support/tables.js';

const seeded = (numRuns) => ({ seed: 2024, numRuns });
const place = fc.integer({ min: 0, max: 9999 }).map((share) => (length) => Math.floor((share / 10_000) * length));
const cut = fc.noBias(place).map((at) => (bytes) => bytes.subarray(0, at(bytes.length)));
const flip = fc.tuple(fc.noBias(place), fc.integer({ min: 1, max: 255 })).map(([at, mask]) => (bytes) => {
  const changed = Buffer.from(bytes);
  changed[at(bytes.length)] ^= mask;
  return changed;
});
const damage = fc.oneof(cut, flip, flip);

async function sample() {
  const rows = Array.from({ length: 40 }, (_, id) => ({ id, p: `p${id % 2}` }));
  const table = await tableOf({ id: 'integer', p: 'string' }, { properties: VECTORS, partitionBy: ['p'] }, rows);
  await table.delete({ where: 'id % 3 = 0' });
  return table;
}

async function fuzz(table, file, codes, runs) {
  const read = async () => valuesOf(await DeltaTable.open(table.location), { where: 'id > 1' });
  const [bytes, expected] = [readFileSync(file), await read()];
  let refused = 0;
  const property = fc.asyncProperty(damage, async (spoil) => {
    writeFileSync(file, spoil(bytes));
    const rows = await read().catch((error) => {
      assert.ok(codes.includes(error.code) && error.message.includes(table.location), error.stack);
      refused++;
      return expected;
    });
    assert.equal(rows, expected);
  });
  await fc.assert(property, { ...seeded(runs), endOnFailure: true });
  writeFileSync(file, bytes);
  assert.ok(refused > runs / 3);
}

test('a damaged commit', async () => {
  const table = await sample();
  for (const version of [0, 1, 2]) await fuzz(table, logFile(table, version), ['CORRUPT_LOG'], 60);
});

test('a commit that is cut at the end of a line, or is not JSON, names its file and line', async () => {
  const table = await sample();
  const lines = readFileSync(logFile(table, 2), 'utf8').split('\n');
  writeFileSync(logFile(table, 2), `${lines.slice(0, 3).join('\n')}\n`);
  await rejects(DeltaTable.open(table.location), 'CORRUPT_LOG', logFile(table, 2), 'cut short');
  writeFileSync(logFile(table, 2), '{"commitInfo":{}}\n{"add":{"path":');
  await rejects(DeltaTable.open(table.location), 'CORRUPT_LOG', 'line 2', 'earlier version');
  writeFileSync(logFile(table, 2), '{"add":{"size":1}}\n');
  await rejects(DeltaTable.open(table.location), 'CORRUPT_LOG', 'add action lacks');
  assert.is(await (await DeltaTable.open(table.location, { version: 1 })).count(), 40);
});

test('a damaged checkpoint', async () => {
  const table = await sample();
  await table.checkpoint();
  await fuzz(table, logFile(table, 2, 'checkpoint.parquet'), ['CORRUPT_LOG'], 60);
});

test('a damaged deletion vector', async () => {
  const table = await sample();
  const file = readdirSync(table.location).find((name) => name.startsWith('deletion_vector'));
  await fuzz(table, join(table.location, file), ['CORRUPT_DELETION_VECTOR'], 80);
});

const stretch = fc.tuple(
  fc.constantFrom(0, 65_000, 2 ** 32 - 9, 2 ** 40),
  fc.constantFrom(1, 20, 4096, 4097),
  fc.constantFrom(1, 3, 70_000),
);
const positions = fc.array(stretch, { maxLength: 3 }).map((stretches) => {
  const all = stretches.flatMap(([start, length, gap]) => Array.from({ length }, (_, index) => start + index * gap));
  return Float64Array.from(new Set(all)).sort();
});

function onlyOurErrors(decode) {
  try {
    return decode();
  } catch (error) {
    assert.instance(error, PodiumError);
  }
}

test('the bitmap decoder inverts the encoder, and refuses what is not a bitmap of the stated size', () => {
  const property = fc.property(positions, damage, (members, spoil) => {
    const bytes = encodeBitmap(members);
    assert.equal(decodeBitmap(bytes, members.length), members);
    assert.throws(() => decodeBitmap(bytes, members.length + 1), /does not hold/);
    const decoded = onlyOurErrors(() => decodeBitmap(spoil(bytes), members.length));
    if (decoded) assert.is(new Set(decoded).size, members.length);
  });
  fc.assert(property, seeded(150));
});

test('the bitmap decoder reads run containers', () => {
  const bytes = Buffer.from(
    'd1d33964 0100000000000000 00000000 3b300000 01 01000400 0200 05000200 ff000100'.replaceAll(' ', ''),
    'hex',
  );
  assert.equal(
    [...decodeBitmap(bytes, 5)],
    [5, 6, 7, 255, 256].map((low) => 65_536 + low),
  );
});

test('Z85 and exact JSON survive a round trip, and any text', () => {
  assert.is(encodeZ85(Buffer.from('864fd26fb559f75b', 'hex')), 'HelloWorld');
  const property = fc.property(
    fc.uint8Array({ minLength: 8, maxLength: 8 }),
    fc.string(),
    fc.bigInt({ min: 2n ** 53n, max: 2n ** 70n }),
    (bytes, text, big) => {
      assert.equal(decodeZ85(encodeZ85(Buffer.from(bytes))), Buffer.from(bytes));
      onlyOurErrors(() => decodeZ85(text));
      const value = { big, list: [-big, 1.5, `${text}${big}`] };
      assert.equal(parseExact(stringifyExact(value)), value);
    },
  );
  fc.assert(property, seeded(500));
});

test.run();
