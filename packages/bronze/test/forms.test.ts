import { gzipSync } from 'node:zlib';
import iconv from 'iconv-lite';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { col, sql } from '../../core/src/index.js';
import { silver } from '../../silver/src/index.js';
import { bronze } from '../src/index.js';
import { withLake } from './lake.js';
import { STYLE, workbook, zipOf } from './workbook.js';

const drivers = silver('drivers', {
  from: bronze('drivers'),
  key: ['driver_id'],
  columns: {
    driver_id: col.int().required(),
    name: col.string(),
    points: col.double(),
    dob: col.date(),
    note: col.string(),
  },
});
const expected = [
  { driver_id: 1, name: 'Kimi Räikkönen', points: 12.5, dob: '1979-10-17', note: 'two\nlines, "quoted"; too' },
  { driver_id: 12, name: 'Sergio Pérez', points: 4, dob: '1990-01-26', note: null },
];

const header = ['driverId', 'name', 'points', 'dob', 'note'];
const first = ['1', 'Kimi Räikkönen', '12.5', '1979-10-17', '"two\nlines, ""quoted""; too"'];
const second = ['12', 'Sergio Pérez', '4', '1990-01-26', ''];
const table = [header, first, second];
const text = (rows = table, delimiter = ',', end = '\n') => rows.map((row) => row.join(delimiter) + end).join('');
const clean = text();
const records = expected.map(({ driver_id, ...rest }) => ({ driverId: driver_id, ...rest }));
const lines = records.map((record) => JSON.stringify(record));
const sheet = [
  header,
  [1, first[1], 12.5, { v: 29145, s: STYLE.date }, expected[0].note],
  [12, second[1], 4, { v: 32899, s: STYLE.date }],
];

const contents = {
  'the clean file': clean,
  'a byte-order mark': `\ufeff${clean}`,
  'a byte-order mark before a quoted name': `\ufeff${clean.replace('driverId', '"driverId"')}`,
  'UTF-16LE': iconv.encode(text(table, '\t', '\r\n'), 'utf-16le', { addBOM: true }),
  'UTF-16BE': iconv.encode(clean, 'utf-16be', { addBOM: true }),
  'UTF-16 without a mark': iconv.encode(clean, 'utf-16le'),
  'Windows-1252': iconv.encode(clean, 'windows-1252'),
  'CR LF': text(table, ',', '\r\n'),
  CR: text(table, ',', '\r'),
  'mixed line ends': `${header}\r\n${first}\r${second}\n`,
  'no last line end': clean.trimEnd(),
  semicolons: text(table, ';'),
  tabs: text(table, '\t'),
  'a sep= line': `sep=^\r\n${text(table, '^')}`,
  'decimal commas': text(table, ';').replace('12.5', '12,5'),
  '12.0 for an integer': clean.replace('\n12,', '\n12.0,'),
  'title rows': `Drivers,,,,\nExported:,2024-01-01\n\n${clean}`,
  'blank rows and bare separators': `\n${header}\n\n${first}\n,,,,\n  \n${second}\n,,,,\n\n`,
  'an unnamed index column': text([
    ['', ...header],
    ['0', ...first],
    ['1', ...second],
  ]),
  'a separator at the end of each line': text(table, ',', ',\n'),
  'names in capitals': text([header.map((name) => name.toUpperCase()), first, second]),
  'names with spaces': clean.replace('driverId', ' Driver ID '),
  'another order of columns': text(table.map((row) => [...row].reverse())),
  'spaces around values': text(table, ' , '),
  'omitted trailing fields': text([header, first, second.slice(0, -1)]),
  'dates as a spreadsheet writes them': clean.replace('1979-10-17', '10/17/1979').replace('1990-01-26', '1/26/1990'),
};

const sources = {
  ...Object.fromEntries(Object.entries(contents).map(([form, content]) => [form, { 'drivers.csv': content }])),
  TSV: { 'drivers.tsv': text(table, '\t') },
  'JSON Lines': { 'drivers.jsonl': lines.join('\r\n\r\n') },
  'a JSON array': { 'drivers.json': `\ufeff${JSON.stringify(records, null, 2)}` },
  'concatenated JSON': { 'drivers.json': `${JSON.stringify(records[0], null, 2)}[${lines[1]}]` },
  'JSON in an envelope': { 'drivers.json': JSON.stringify({ page: 1, people: records }) },
  'JSON in UTF-16': { 'drivers.json': iconv.encode(lines.join('\n'), 'utf-16le', { addBOM: true }) },
  xlsx: { 'drivers.xlsx': workbook({ Sheet1: [['Drivers'], [], ...sheet], Sheet2: [] }) },
  'a sheet of a workbook': { 'season.xlsx': workbook({ Notes: [['x']], Drivers: sheet }) },
  gzip: { 'drivers.csv.gz': gzipSync(clean) },
  zip: { 'export.zip': zipOf({ 'export/drivers.csv': clean, '__MACOSX/export/._drivers.csv': 'x' }) },
  'split files': { 'drivers/a.csv': text([header, first]), 'drivers/b.json': lines[1] },
  'a file split below its header': { 'drivers/xaa': text([header, first]), 'drivers/xab': text([second]) },
  'numbered files': { 'drivers_1.csv': text([header, first]), 'drivers (2).csv': text([header, second]) },
  'nested folders': { 'a/Drivers/x/y/1.json': lines[0], 'a/Drivers/z/2.json': lines[1] },
  'headers that differ between dated folders': {
    '2024-01-01/drivers.csv': text([header, first]),
    '2024-01-02/drivers.csv': text([
      ['DOB', 'Driver ID', 'NAME', 'Points'],
      ['1990-01-26', '12', 'Sergio Pérez', '4'],
    ]),
  },
  'odd folder names and capitals': { "it's [1] *?/d=1 %20/DRIVERS.CSV": clean, "it's 1 xy/other.csv": 'x' },
};

for (const [form, files] of Object.entries(sources)) {
  test(
    `${form} gives the same silver rows`,
    withLake(drivers, async ({ build, lake }) => {
      await build(files);
      const { rows } = await lake.query(sql`select driver_id, name, points, dob, note from ${drivers} order by 1`);
      assert.equal(rows, expected);
    }),
  );
}

test.run();
