import { type Job, type Sql, sql } from '@podium-lake/core';
import type { OfferedFile } from './pending-files.js';
import type { Scan } from './raw-reads.js';

/** Up to this many files, a CASE finds a row's file sooner than a join does. */
const FEW_FILES = 8;

const NO_TEXT = sql.cast(null, 'string');

/** The SELECT that turns one scan into bronze rows: every column of the table, then the audit columns. */
export function bronzeRows(
  relation: Sql,
  { files, slots }: Scan<OfferedFile>,
  columns: readonly string[],
  job: Job,
  label: string,
): Sql {
  const constantSlots = [...new Set(files.flatMap(({ constants }) => [...constants.keys()]))];
  const facts = files.map(({ id, file, constants }) => ({
    id,
    values: [
      sql.cast(file.fileDate, 'date'),
      sql`${file.name}`,
      ...constantSlots.map((slot) => sql.cast(constants.get(slot) ?? null, 'string')),
    ],
  }));
  const isJoined = files.length > FEW_FILES;
  function fact(index: number): Sql {
    if (isJoined) return sql.id('f', `v${index}`);
    const branches = facts.map(({ id, values }) => sql`when ${id} then ${values[index] as Sql}`);
    return facts.length === 1 ? (facts[0]?.values[index] as Sql) : sql`case r._file ${sql.join(branches, ' ')} end`;
  }
  const factNames = Array.from({ length: constantSlots.length + 2 }, (_, index) => sql.id(`v${index}`));
  const factRows = facts.map(({ id, values }) => sql`(${id}, ${values})`);
  const join = isJoined ? sql`left join (values ${factRows}) f(id, ${factNames}) on f.id = r._file` : sql``;

  const positions = new Map(slots.map((slot, position) => [slot, position]));
  const fields = columns.map((column, slot) => {
    const read = positions.has(slot) ? sql.id('r', `c${positions.get(slot)}`) : NO_TEXT;
    const constant = constantSlots.indexOf(slot);
    return sql`${constant < 0 ? read : sql`coalesce(${read}, ${fact(constant + 2)})`} as ${sql.id(column)}`;
  });
  const audit = sql`${sql.cast(job.runId, 'integer')} as batch_id, ${job.startedAt} as ingestion_timestamp,
    ${label} as data_source, ${fact(0)} as file_date, ${fact(1)} as source_file, r._row as source_row`;
  return sql`select ${[...fields, audit]} from ${relation} r ${join}`;
}
