import { type Database, type Sql, sql } from '@podium-lake/delta';
import type { RawFile, RawRead } from '../raw-read.js';

type Form<Format> = Extract<RawRead, { format: Format }>;

const MIB = 2 ** 20;

/** DuckDB expands patterns even in a list of names. */
const literalPath = (path: string) => path.replace(/[[*?]/g, '[$&]');
const pathsOf = (files: readonly RawFile[]) => sql`[${files.map(({ path }) => literalPath(path))}]`;
const textColumns = (width: number) => Array.from({ length: width }, (_, index) => sql.id(`c${index}`));
const ofFile = (values: readonly number[]) =>
  values.length === 1 ? sql`${values}` : sql`[${values}][cast(file_index as bigint) + 1]`;
const fileId = (files: readonly RawFile[]) => sql.cast(ofFile(files.map(({ id }) => id)), 'integer');

/** The relation that a {@link RawRead} describes, for DuckDB. */
export async function readRaw(database: Database, read: RawRead): Promise<Sql> {
  if (read.format === 'records') return records(read);
  return read.format === 'parquet' ? parquet(database, read) : csv(read);
}

function records({ path, width, longestLine }: Form<'records'>): Sql {
  const columns = [sql`_file: 'INTEGER'`, sql`_row: 'BIGINT'`, ...textColumns(width).map((c) => sql`${c}: 'VARCHAR'`)];
  return sql`(select * from read_json(${literalPath(path)}, format = 'newline_delimited', records = true,
    columns = {${columns}}, maximum_object_size = ${longestLine + MIB}, compression = 'uncompressed',
    hive_partitioning = false))`;
}

/** Rows are numbered as they stream by, so the scan keeps to one thread. */
function csv({ files, width, delimiter, lineEnd, header, longestLine, after }: Form<'csv'>): Sql {
  const columns = textColumns(width);
  const lineSize = Math.max(longestLine + 2, MIB);
  let total = 0;
  const rowsBefore = files.map(({ rows }) => {
    total += rows;
    return total - rows;
  });
  const changed = 'A file changed while it was being read. Build again.';
  const position = sql`case when lead(true) over () is null and row_number() over () <> ${total}
    then error(${changed}) else row_number() over () end`;
  // strict_mode is the default. Naming it beside new_line = '\r\n' makes DuckDB 1.5 read no row at all.
  const scan = sql`read_csv(${pathsOf(files)}, auto_detect = false, header = false, skip = ${Number(header) + (after ?? 0)},
      delim = ${delimiter}, quote = '"',
      escape = '"', new_line = ${lineEnd === '\n' ? '\\n' : '\\r\\n'},
      columns = {${columns.map((column) => sql`${column}: 'VARCHAR'`)}},
      force_not_null = [${columns.map((_, index) => `c${index}`)}],
      max_line_size = ${lineSize}, buffer_size = ${4 * lineSize}, parallel = false,
      compression = 'none', hive_partitioning = false)`;
  return sql`(
    select ${fileId(files)} as _file, ${position} + ${after ?? 0} - ${ofFile(rowsBefore)} as _row, ${columns}
    from ${after === undefined ? scan : sql`(select * from ${scan} limit ${total})`})`;
}

async function parquet(database: Database, { files, columns }: Form<'parquet'>): Promise<Sql> {
  const scan = (some: readonly RawFile[]) => sql`read_parquet(${pathsOf(some)}, hive_partitioning = false)`;
  const { rows } = await database.query(sql`select * from (describe select * from ${scan(files.slice(0, 1))})`);
  const texts = columns.map((_, index) => {
    const { column_name: name, column_type: type } = rows[index] as { column_name: string; column_type: string };
    return sql`${asText(sql.id(name), type)} as ${sql.id(`c${index}`)}`;
  });
  // A stored column of the same name hides DuckDB's own.
  if (!columns.some((name) => /^file_(index|row_number)$/i.test(name))) {
    return sql`(select ${fileId(files)} as _file, file_row_number + 1 as _row, ${texts} from ${scan(files)})`;
  }
  const numbered = (file: RawFile) =>
    sql`select ${fileId([file])} as _file, row_number() over () as _row, ${texts} from ${scan([file])}`;
  return sql`(${sql.join(files.map(numbered), ' union all ')})`;
}

function asText(column: Sql, type: string): Sql {
  if (type === 'BLOB') return sql`to_base64(${column})`;
  return sql.cast(/^(STRUCT|MAP|VARIANT)|\]$/.test(type) ? sql`cast(${column} as json)` : column, 'string');
}
