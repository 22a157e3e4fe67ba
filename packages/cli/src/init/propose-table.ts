import { BRONZE_AUDIT_COLUMNS, findBronzeColumn, type LakeView, type Table } from '@podium-lake/core';
import { claim, snakeCase } from './names.js';
import { type ProposedKey, proposeKey } from './propose-key.js';
import { type ProposedType, proposeType, TEXT } from './propose-type.js';
import { rawFieldsOf } from './raw-fields.js';
import { shapesOf } from './value-shapes.js';

/** A silver column as the raw files suggest it. */
export interface ProposedColumn extends ProposedType {
  readonly name: string;
  /** The raw field, where the name alone would not find it. */
  readonly from?: string | undefined;
  /** Spellings of NULL that it has. */
  readonly placeholders: readonly string[];
}

/** A silver table as the raw files suggest it. */
export interface ProposedTable {
  readonly name: string;
  /** What `bronze()` needs besides the name. */
  readonly intake: object;
  readonly columns: readonly ProposedColumn[];
  readonly key: ProposedKey | undefined;
}

/** Names that silver and gold give to columns of their own. */
const RESERVED = [...BRONZE_AUDIT_COLUMNS, 'processing_timestamp', 'is_inferred', 'is_deleted'];

/** Proposes columns, types and a key from all rows of a built bronze table. */
export async function proposeTable(view: LakeView, table: Table, intake: object): Promise<ProposedTable> {
  const fields = await rawFieldsOf(view, table);
  const stored = fields.map(({ path }) => path[0] as string);
  const taken = new Set(RESERVED);
  const columns = [];
  for (const field of fields) {
    const shapes = await shapesOf(view, table, field);
    const from = field.path.join('.');
    const name = claim(snakeCase(from), taken);
    const type = proposeType(name, shapes);
    const placeholders = type.call === TEXT ? [] : shapes.placeholders;
    columns.push({
      ...type,
      name,
      from: field.path.length === 1 && findBronzeColumn(stored, name) === from ? undefined : from,
      placeholders,
      text: field.text,
      identifies: shapes.missing + placeholders.length === 0 && !/^(double|decimal)/.test(type.call),
    });
  }
  const candidates = columns.filter(({ identifies }) => identifies);
  const texts = fields.map(({ text }) => text);
  const key = texts.length === 0 ? undefined : await proposeKey(view, table, candidates, texts);
  return { name: table.name, intake, columns, key };
}
