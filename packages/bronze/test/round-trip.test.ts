import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { bronze } from '../src/index.js';
import { lakeOf } from './lake.js';

const NAMES = ['id', 'name', 'city', 'amount', 'note'];
const FILES_PER_BUILD = 40;

const pieces = [
  'a',
  'Zoë',
  '1',
  '2,5',
  ' ',
  ',',
  ';',
  '\t',
  '|',
  '"',
  '""',
  "'",
  '\n',
  '\r\n',
  '\r',
  '\\',
  '\\N',
  '#',
  '{',
  '😀',
  '東',
];
const value = fc.array(fc.constantFrom(...pieces), { maxLength: 4 }).map((parts) => parts.join(''));
const table = fc.integer({ min: 2, max: NAMES.length }).chain((width) =>
  fc.record({
    names: fc.shuffledSubarray(NAMES, { minLength: width, maxLength: width }),
    rows: fc.array(
      fc.array(value, { minLength: width, maxLength: width }).filter((row) => row.some((cell) => /[^ \t]/.test(cell))),
      { minLength: 1, maxLength: 6 },
    ),
  }),
);
const dialect = fc.record({
  format: fc.constantFrom('csv', 'csv', 'csv', 'csv', 'jsonl', 'json'),
  delimiter: fc.constantFrom(',', ';', '\t', '|'),
  ends: fc.array(fc.constantFrom('\n', '\n', '\r\n', '\r\n', '\r'), { minLength: 1, maxLength: 2 }),
  encoding: fc.constantFrom('utf-8', 'utf-8', 'utf-16le', 'utf-16be'),
  top: fc.constantFrom('', '', '', 'sep', 'title'),
  spelling: fc.constantFrom(
    (name) => name,
    (name) => name.toUpperCase(),
    (name) => ` ${name}`,
  ),
  quoteAll: fc.boolean(),
  hasMark: fc.boolean(),
  hasLastEnd: fc.boolean(),
  blankRow: fc.constantFrom(undefined, undefined, undefined, 0, 1),
  isGzipped: fc.boolean(),
});

function csvText({ names, rows }, { delimiter, ends, top, spelling, quoteAll, hasLastEnd, blankRow }) {
  const field = (text) =>
    quoteAll || /["\r\n]/.test(text) || text.includes(delimiter) ? `"${text.replaceAll('"', '""')}"` : text;
  const lines = [names.map(spelling), ...rows].map((row) => row.map(field).join(delimiter));
  if (blankRow !== undefined) lines.splice(2, 0, delimiter.repeat(blankRow));
  if (top) lines.unshift(top === 'sep' ? `sep=${delimiter}` : 'Monthly export');
  return lines
    .map((line, index) => (index < lines.length - 1 || hasLastEnd ? line + ends[index % ends.length] : line))
    .join('');
}

function write(content, form) {
  const records = content.rows.map((row) =>
    Object.fromEntries(row.map((cell, index) => [form.spelling(content.names[index]), cell])),
  );
  const text = {
    csv: () => csvText(content, form),
    json: () => JSON.stringify(records, null, form.quoteAll ? 2 : 0),
    jsonl: () => records.map((record) => JSON.stringify(record)).join(form.ends[0]),
  }[form.format]();
  const bytes = iconv.encode(text, form.encoding, { addBOM: form.hasMark || form.encoding !== 'utf-8' });
  return form.isGzipped ? gzipSync(bytes) : bytes;
}

test('random tables in random dialects are read back equal', async () => {
  const batch = fc.array(fc.tuple(table, dialect), { minLength: FILES_PER_BUILD, maxLength: FILES_PER_BUILD });
  const property = fc.asyncProperty(batch, async (cases) => {
    const harness = await lakeOf(bronze('t'));
    try {
      const path = (index) => `t/${index}/data.${cases[index][1].format}`;
      await harness.build(
        Object.fromEntries(cases.map(([content, form], index) => [path(index), write(content, form)])),
      );
      const stored = await harness.rows(undefined, 'source_file', 'source_row');
      cases.forEach(([{ names, rows }, form], index) => {
        const read = stored
          .filter(({ source_file }) => source_file === path(index))
          .map((row) => Object.entries(row).filter(([name, cell]) => cell !== null && name !== 'source_file'))
          .map((cells) => Object.fromEntries(cells.map(([name, cell]) => [name.toLowerCase(), cell])));
        const written = rows.map((row, at) => ({
          ...Object.fromEntries(row.map((cell, column) => [names[column], cell])),
          source_row: BigInt(at + 1),
        }));
        assert.equal(read, written, fc.stringify({ form, written, read }));
      });
    } finally {
      await harness.close();
    }
  });
  await fc.assert(property, {
    seed: 4,
    numRuns: Number(process.env.PODIUM_PROPERTY_RUNS ?? 10),
    endOnFailure: true,
    includeErrorInReport: true,
  });
});

test.run();
