/**
 * The Formula 1 tables as one plain SELECT each, which is what the peers run. They get the same columns, order and
 * partitions, but none of the checks, quarantine, file ledger or run log, and remove duplicates only where the data
 * repeats a file.
 */
import { readdirSync, readFileSync } from 'node:fs';
import { extname, join, sep } from 'node:path';
import { sql } from 'podium-lake';
import { f1Pipeline } from 'podium-lake/f1';
import { graphOf } from '../../packages/core/src/graph/graph.js';

const REPEATED_EACH_WEEK = ['circuits', 'races', 'constructors', 'drivers'];
const plain = (name: string) => name.replaceAll('_', '').toLowerCase();
const ids = (names: readonly string[], alias?: string) =>
  names.map((name) => (alias ? sql.id(alias, name) : sql.id(name)));
const named = (value, name: string) => sql`${value} as ${sql.id(name)}`;

/** A table's files and their form, which a script's author would know. */
function rawFiles(source: string, table) {
  const files = readdirSync(source, { recursive: true, encoding: 'utf8' })
    .filter((path) => extname(path) && path.split(sep).some((part) => part.split('.')[0] === table.name))
    .map((path) => join(source, path));
  if (files.length === 0) return { files, columns: [] };
  const start = readFileSync(files[0]).subarray(0, 2000).toString();
  if (extname(files[0]) === '.json') {
    const array = start.startsWith('[');
    const first = array ? start.slice(1, start.indexOf('}') + 1) : start.split('\n')[0];
    return { files, format: 'json', array, columns: Object.keys(JSON.parse(first)) };
  }
  const header = !/^\d/.test(start);
  const columns = header
    ? start.split(/\r?\n/)[0].split(',')
    : ['raceId', 'driverId', 'lap', 'position', 'time', 'milliseconds'];
  return { files, format: 'csv', header, columns };
}

function milliseconds(text) {
  const part = (index: number) =>
    sql`coalesce(try_cast(reverse(split_part(reverse(${text}), ':', ${index})) as decimal(9, 3)), 0)`;
  return sql`case when ${text} is not null then (${part(1)} + ${part(2)} * 60 + ${part(3)} * 3600) * 1000 end`;
}

function silverQuery(table, { from, columns }, raw, weekly: boolean) {
  const field = (path: string) => {
    const [name, member] = path.split('.');
    const found = raw.columns.find((each) => plain(each) === plain(name));
    if (!found || !member) return found && sql.id(found);
    const at = `$.${member}`;
    return sql.perEngine({
      duckdb: sql`json_extract_string(${sql.id(found)}, ${at})`,
      spark: sql`get_json_object(${sql.id(found)}, ${at})`,
    });
  };
  const read = Object.entries(columns).flatMap(([name, { spec }]) => {
    if (spec.expression) return [];
    const found = (spec.from ?? [name]).map(field).find(Boolean);
    let text = found ? sql`nullif(nullif(trim(${found}), ${'\\N'}), '')` : sql.cast(null, 'string');
    for (const [old, next] of Object.entries(spec.mapping ?? {}))
      text = sql`case when ${text} = ${old} then ${next} else ${text} end`;
    return named(sql.cast(spec.reading === 'duration' ? milliseconds(text) : text, spec.type), name);
  });
  const stored = Object.entries(table.columns).flatMap(([name, { spec }]) =>
    name === 'processing_timestamp'
      ? []
      : named(spec.expression ? sql.cast(spec.expression, spec.type) : sql.id(name), name),
  );
  const typed = sql`(select ${read}, source_file from ${from}) t`;
  const latest = sql`(select *, row_number() over (partition by ${ids(table.key)} order by source_file desc) as nth from ${typed}) n where nth = 1`;
  return sql`select ${stored}, current_timestamp as processing_timestamp from ${weekly && REPEATED_EACH_WEEK.includes(table.name) ? latest : typed}`;
}

function goldQuery(table, { from, query, lookups = [] }) {
  const source = query ?? (from.isSqlReference ? sql`select * from ${from}` : from);
  const value = (name: string, spec) => {
    const index = lookups.findIndex(({ surrogate }) => surrogate === name);
    if (index >= 0) return sql.id(`d${index}`, name);
    if (name === table.surrogate) return sql`row_number() over (order by ${ids(table.key)})`;
    if (['is_inferred', 'is_deleted'].includes(name)) return sql`false`;
    if (['created_date', 'updated_date'].includes(name)) return sql`current_timestamp`;
    return sql.id('s', spec.from?.[0] ?? name);
  };
  const columns = Object.entries(table.columns).map(([name, { spec }]) =>
    named(sql.cast(value(name, spec), spec.type), name),
  );
  const joins = lookups.map((dimension, index) => {
    const [key] = dimension.businessKey;
    return sql`left join ${dimension} ${sql.id(`d${index}`)} on ${sql.id(`d${index}`, key)} = ${sql.id('s', key)}`;
  });
  return sql`select ${columns} from (${source}) s ${sql.join(joins, ' ')}`;
}

/** Each table in order: its folder, the name that later SQL has for it, and its raw files or its SQL. */
export function plainPlan(source: string, dialect?) {
  const weekly = readdirSync(source).some((name) => /^\d{4}-/.test(name));
  const nameOf = ({ id }) => id.replace('.', '_');
  return graphOf(f1Pipeline).map(({ table }) => {
    const place = { name: nameOf(table), folder: table.id.replace('.', '/') };
    if (table.layer === 'bronze') return { ...place, raw: rawFiles(source, table) };
    const definition = table.definition([]);
    const { sortBy, partitionBy = [] } = definition;
    const query =
      table.layer === 'gold'
        ? goldQuery(table, definition)
        : silverQuery(table, definition, rawFiles(source, definition.from), weekly);
    const sorted = sortBy ? sql`select * from (${query}) q order by ${ids(sortBy)}` : query;
    return { ...place, partitionBy, sql: sorted.resolve((input) => sql.id(nameOf(input))).render(dialect) };
  });
}

/** The SELECT of a bronze table in DuckDB. */
export function rawQuery({ files, format, header, array, columns }): string {
  const audit = sql`1 as batch_id, current_timestamp as ingestion_timestamp, 'f1' as data_source, current_date as file_date`;
  if (files.length === 0) return sql`select ${audit}, '' as source_file where false`.render();
  const common = sql`[${files}], columns = {${columns.map((name) => sql`${name}: 'varchar'`)}}, filename = 'source_file', hive_partitioning = false`;
  const rows =
    format === 'json'
      ? sql`read_json(${common}, format = ${array ? 'array' : 'newline_delimited'})`
      : sql`read_csv(${common}, header = ${header}, auto_detect = false, quote = '"', escape = '"', null_padding = true)`;
  return sql`select *, ${audit} from ${rows}`.render();
}
