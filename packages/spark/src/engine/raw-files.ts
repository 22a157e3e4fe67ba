import { type Field, PodiumError, type RawRead, type Sql, sql } from '@podium-lake/core';
import { type FileSource, pairs, type Relation } from '../connect/messages.js';
import type { Locate } from './hadoop-path.js';
import type { Workspace } from './workspace.js';

type Read<Format> = Extract<RawRead, { format: Format }>;

const ORIGIN = '_podium_origin';
const [FILE_URL, ROW_INDEX] = [sql.id(ORIGIN, 'file_path'), sql.id(ORIGIN, 'row_index')];

const textColumns = (width: number): string[] => Array.from({ length: width }, (_, index) => `c${index}`);
const textSchema = (width: number): string[] => textColumns(width).map((name) => `${name} string`);

/** Spark takes every path as a pattern. */
const literalPath = (path: string): string => path.replace(/[\\*?[\]{}]/g, '\\$&');

function source(
  format: string,
  paths: readonly string[],
  options: Record<string, string>,
  schema?: string[],
): Relation {
  const dataSource: FileSource = {
    format,
    paths: paths.map(literalPath),
    options: pairs(options),
    ...(schema ? { schema: schema.join(', ') } : {}),
  };
  // A view hides `_metadata`, which says where a row is from, unless it is selected.
  const expressions = ['*', `_metadata as ${ORIGIN}`].map((expression) => ({ text: { expression } }));
  return { project: { input: { read: { dataSource } }, expressions } };
}

/** The id of the file that a row is from. Spark gives its URL, in which a plus sign is no space. */
function fileId(files: Read<'csv'>['files'], paths: readonly string[]): Sql {
  if (files.length === 1) return sql.cast(files[0]?.id ?? null, 'integer');
  const root = '^[a-z0-9]+:(//[^/]*)?';
  const ids = files.flatMap((file, index) => [paths[index]?.replace(new RegExp(root), '') ?? null, file.id]);
  const path = sql`url_decode(replace(regexp_replace(${FILE_URL}, ${root}, ''), '+', '%2B'))`;
  return sql`coalesce(try_element_at(map(${ids}), ${path}), raise_error('Unexpected file ' || ${FILE_URL}))`;
}

async function csvRows(workspace: Workspace, read: Read<'csv'>, paths: readonly string[]): Promise<Sql> {
  const options = {
    sep: read.delimiter.replaceAll('\\', '\\\\'),
    header: String(read.header),
    lineSep: read.lineEnd,
    escape: '"',
    // A quoted field may hold a line end, so each file is read by one task, from start to end.
    multiLine: 'true',
    maxColumns: String(read.width + 1),
    mode: 'FAILFAST',
  };
  const files = await workspace.view(source('csv', paths, options, textSchema(read.width)));
  const columns = textColumns(read.width).map((name) => sql.id(name));
  return sql`
    select _file, cast(row_number() over (partition by _file order by _position) as bigint) as _row,
      ${columns.map((column) => sql`coalesce(${column}, '') as ${column}`)}
    from (select ${fileId(read.files, paths)} as _file, monotonically_increasing_id() as _position, * from ${files}) f`;
}

function asText({ name, type }: Field): Sql {
  const column = sql.id(name);
  if (typeof type !== 'string') return sql`to_json(${column}, map('ignoreNullFields', 'false'))`;
  // Spark breaks base64 into lines, as in mail.
  if (type === 'binary') return sql`translate(base64(${column}), ${'\r\n'}, '')`;
  return sql.cast(column, 'string');
}

async function parquetRows(workspace: Workspace, read: Read<'parquet'>, paths: readonly string[]): Promise<Sql> {
  const files = await workspace.view(source('parquet', paths, {}));
  const fields = await workspace.describe(sql`select ${read.columns.map((name) => sql.id(name))} from ${files}`);
  return sql`
    select ${fileId(read.files, paths)} as _file, ${ROW_INDEX} + 1 as _row,
      ${fields.map((field, index) => sql`${asText(field)} as ${sql.id(`c${index}`)}`)}
    from ${files}`;
}

/** Has Spark read raw files as `_file`, `_row` and text columns. */
export async function readRawFiles(workspace: Workspace, read: RawRead, locate: Locate): Promise<Sql> {
  if (read.format === 'records') {
    const schema = ['_file int', '_row bigint', ...textSchema(read.width)];
    const file = await workspace.view(source('json', [locate(read.path)], { mode: 'FAILFAST', lineSep: '\n' }, schema));
    return sql`(select * except (${sql.id(ORIGIN)}) from ${file})`;
  }
  const paths = read.files.map((file) => locate(file.path));
  const query = await (read.format === 'csv' ? csvRows(workspace, read, paths) : parquetRows(workspace, read, paths));
  const staged = await workspace.stage(query);

  // Spark passes over blank lines, and files whose names start with a dot or an underscore.
  const expected = read.files.reduce((sum, file) => sum + file.rows, 0);
  if (staged.rowCount === expected) return staged.sql;
  const files = read.files.map((file) => file.path);
  throw new PodiumError(
    'UNREADABLE_FILE',
    `Spark found ${staged.rowCount} of the ${expected} records of ${files.join(', ')}, so none was ingested. ` +
      'Ingest them on DuckDB, with `podium build bronze`, and build the rest on Spark.',
    { files, expected, found: staged.rowCount },
  );
}
