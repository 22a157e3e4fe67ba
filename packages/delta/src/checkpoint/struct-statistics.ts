/** A checkpoint may hold statistics as the struct `stats_parsed` only: PROTOCOL.md, "Checkpoint Schema". */
import type { FileState } from '../log/replay.js';
import { decodePath } from '../protocol/file-identity.js';
import { familyOf } from '../scan/comparable.js';
import { localFiles } from '../scan/local-files.js';
import { literalGlob } from '../scan/read-parquet.js';
import { findField, isStruct } from '../schema/fields.js';
import type { DataType } from '../schema/types.js';
import { member } from '../sql/nested.js';
import { type Sql, sql } from '../sql/sql.js';
import type { TableContext } from '../table-context.js';

/** The value as JSON text, or NULL. DuckDB's own `to_json` would turn decimals into doubles. */
function jsonText(value: Sql, type: DataType): Sql {
  if (isStruct(type)) {
    const members = type.fields.map(
      ({ name, type: inner }) => sql`${`${JSON.stringify(name)}:`} || ${jsonText(member(value, name), inner)}`,
    );
    return sql`('{' || concat_ws(',', ${members}) || '}')`;
  }
  if (type === 'timestamp' || type === 'timestamp_ntz') {
    return sql`strftime(cast(${value} as timestamp), ${`"%Y-%m-%dT%H:%M:%S.%g${type === 'timestamp' ? 'Z' : ''}"`})`;
  }
  const [family, text] = [familyOf(type), sql.cast(value, 'string')];
  if (family === 'float') return sql`if(isfinite(${value}), ${text}, null)`;
  if (family === 'exact') return sql`regexp_replace(${text}, '^(-?)\.', '\10.')`;
  return sql.cast(family ? sql`to_json(${value})` : null, 'string');
}

/** Gives the live files that have no statistics as text those that the checkpoint's Parquet files have as a struct. */
export async function fillStatistics(
  context: TableContext,
  parts: readonly { path: string; size?: number }[],
  { live }: FileState,
): Promise<void> {
  if (parts.length === 0 || [...live.values()].every((file) => file.stats)) return;
  const database = await context.database();
  const { paths, release } = await localFiles(context, parts);
  try {
    const rows = sql`read_parquet([${paths.map(literalGlob)}], union_by_name = true, hive_partitioning = false)`;
    const add = findField(await database.describe(sql`select * from ${rows}`), 'add')?.type;
    const parsed = add && isStruct(add) ? findField(add.fields, 'stats_parsed') : undefined;
    if (!parsed) return;
    const found = database.stream(sql`
      select add.path, ${jsonText(sql`add.stats_parsed`, parsed.type)} as stats
      from ${rows} where add.stats_parsed is not null`);
    for await (const { path, stats } of found) {
      const key = decodePath(path as string, context.storage.location);
      const file = live.get(key);
      if (file && !file.stats) live.set(key, { ...file, stats: stats as string });
    }
  } finally {
    release();
  }
}
