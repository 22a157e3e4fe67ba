import { createHash } from 'node:crypto';
import { duckdbDialect, Sql, sql } from '@podium-lake/delta';
import { Column } from '../columns/column.js';
import { isTable } from './table.js';

/** SQL with each table under its id, as it is shown and parsed. */
export const withTableIds = (query: Sql): Sql => query.resolve((table) => sql.id(table.id));

function plain(_key: string, value: unknown): unknown {
  if (value instanceof Sql) {
    // Both variants count whichever engine runs, so that changing engines rebuilds nothing.
    const named = withTableIds(value);
    return [named.render(), named.render({ ...duckdbDialect, name: 'spark' })];
  }
  if (value instanceof Column) return { ...value.spec, description: undefined };
  if (isTable(value)) return value.id;
  return typeof value === 'bigint' || value instanceof RegExp ? String(value) : value;
}

/** A short digest of a definition. Descriptions do not count. */
export function fingerprint(definition: unknown): string {
  return createHash('sha256').update(JSON.stringify(definition, plain)).digest('base64url').slice(0, 16);
}
