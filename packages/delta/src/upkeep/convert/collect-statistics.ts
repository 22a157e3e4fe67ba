import type { AddFile } from '../../protocol/actions.js';
import { familyOf } from '../../scan/comparable.js';
import { FILE_ID } from '../../scan/read-files.js';
import { member } from '../../sql/nested.js';
import { sql } from '../../sql/sql.js';
import type { Transaction } from '../../transaction/transaction.js';
import { type ColumnStatistics, statisticsColumns, statisticsJson } from '../../write/statistics.js';

/** The files with statistics from their rows. A footer's may be missing, cut short or blind to NaN. */
export async function withStatistics(transaction: Transaction, files: readonly AddFile[]): Promise<AddFile[]> {
  const columns = statisticsColumns(transaction.table).filter(
    ({ type }) => typeof type === 'string' && type !== 'void',
  );
  const entries = columns.map(({ path: [name = '', ...nested], type }) => {
    const value = nested.reduce((parent, child) => member(parent, child), sql.id(name));
    const figures = [sql`'null_count': cast(count(*) - count(${value}) as varchar)`];
    if (familyOf(type)) figures.push(sql`'min': cast(min(${value}) as varchar), 'max': cast(max(${value}) as varchar)`);
    if (familyOf(type) === 'float') figures.push(sql`'has_nan': cast(bool_or(isnan(${value})) as varchar)`);
    const known = sql`list_filter(map_entries(map {${figures}}), lambda entry: entry.value is not null)`;
    return sql`${sql.id(name, ...nested).render()}: map_from_entries(${known})`;
  });
  // Reading the partition values shows now, not in a later scan, that each can be cast to its type.
  const partitions = transaction.table.partitionColumns.map(({ field }) => sql`count(${sql.id(field.name)})`);
  const relation = await transaction.scan(files, { ids: files.map((_, index) => index) });
  const { rows } = await (await transaction.context.database()).query(sql`
    select ${[sql`${FILE_ID} as file, count(*) as count, map {${sql.join(entries)}} as statistics`, ...partitions]}
    from ${relation} group by ${FILE_ID}`);
  const found = new Map(rows.map((row) => [row.file, row]));
  return files.map((file, index) => {
    const { count = 0, statistics = new Map() } = found.get(index) ?? {};
    return { ...file, stats: statisticsJson(columns, Number(count), statistics as ColumnStatistics) };
  });
}
