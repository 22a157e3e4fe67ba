import type { Field } from '@podium-lake/delta';
import { field } from '../columns/column.js';
import { freeName } from './screen-rows.js';

/** What a silver table's quarantine says of each row, after its key. */
export const ABOUT_A_BAD_ROW = {
  file: field('source_file', 'string', 'The file that the row came in'),
  row: field('source_row', 'long', 'The position of the record in that file, from 1'),
  reason: field('reason', 'string', 'All that is wrong with the row'),
  check: field('failed_check', 'string', "The first check that it failed: 'cast', 'required' or a rule's name"),
  column: field('failed_column', 'string', 'The column of that cast or required value'),
  value: field('failed_value', 'string', 'The text that could not be read'),
  raw: field('raw_values', 'string', 'The fields of the row as they arrived, as JSON'),
  batch: field('batch_id', 'integer', 'The run that ingested the row'),
  date: field('file_date', 'date', 'The date of its file'),
};

/** The columns that queries see of a quarantine table before its first bad row has made it. */
export function emptyQuarantineFields(layer: string, fields: readonly Field[], key: readonly string[]): Field[] {
  const names = (of: readonly Field[]) => of.map(({ name }) => name);
  if (layer !== 'silver') return [...fields, field(freeName('reason', 'quarantine_', names(fields)), 'string')];
  const about = Object.values(ABOUT_A_BAD_ROW);
  const keys = fields.filter(({ name }) => key.includes(name));
  return [...keys.map((own) => ({ ...own, name: freeName(own.name, 'key_', names(about)) })), ...about];
}
