import { readFile } from 'node:fs/promises';
import { text } from 'node:stream/consumers';
import { messageOf } from '@podium-lake/core';
import { DeltaTable } from '@podium-lake/delta';
import { command, wrongUsage } from '../command.js';
import type { Session } from '../session.js';

/** Only for a clearer message: a query runs as a subquery, so DuckDB would refuse these too. */
const WRITES = /^\s*(insert|update|delete|merge|truncate|create|drop|alter|copy)\b/i;

/** DuckDB knows only the tables that a query names, so it would answer that there are none. */
const LISTS_TABLES = /^\s*show\s+(all\s+)?tables\b/i;

export const sqlCommand = command({
  name: 'sql',
  summary: 'Run a query on the lake, or on any Delta tables',
  help: "The dialect is DuckDB's. Tables are named bronze.x, silver.x, gold.x and quarantine.x.",
  examples: [
    ['$0 sql "select * from gold.dim_drivers limit 5"', 'Query the last run'],
    ['$0 sql --run 2 --file wins.sql --format csv', 'Query an earlier one'],
    ['$0 sql "select count(*) from t" --table t=events@3', 'Read version 3 of any Delta table, with no lake'],
  ],
  positionals: { query: { type: 'string', description: 'A SELECT' } },
  flags: {
    file: { type: 'string', description: 'Read the query from this file; - is standard input' },
    table: { type: 'repeated', description: 'NAME=PATH[@VERSION]: a Delta table to query by that name; repeatable' },
    run: { type: 'count', description: 'Read the lake as it was after this run' },
  },
  async run({ query, file, table = [], run }, session) {
    const statement = file === undefined ? query : query === undefined ? await readQuery(file) : undefined;
    if (!statement?.trim()) throw wrongUsage('Give one query, either in quotes or with --file.');
    if (WRITES.test(statement)) {
      throw wrongUsage(
        'This command only reads. Redirect its output to export rows; builds and DeltaTable change tables.',
      );
    }
    if (LISTS_TABLES.test(statement)) throw wrongUsage(`To list the tables, run: ${session.suggest('tables')}`);
    const options = { tables: await openTables(table, session) };
    const lake = await session.view({ run, quiet: table.length > 0 }).catch((error) => {
      // A query that reads no table of the lake needs no lake.
      if (run === undefined && error?.code === 'LAKE_NOT_FOUND') return session.lake();
      throw error;
    });
    if (/^\s*explain\b/i.test(statement)) {
      const { rows } = await lake.query<{ explain_value: string }>(statement, options);
      const lines = rows.flatMap((row) => row.explain_value.trimEnd().split('\n'));
      return session.print({ columns: ['plan'], rows: lines.map((plan) => ({ plan })) });
    }
    return session.print({ columns: await lake.describe(statement, options), rows: lake.stream(statement, options) });
  },
});

function readQuery(file: string): Promise<string> {
  if (file === '-') return text(process.stdin);
  return readFile(file, 'utf8').then(
    (query) => query.replace(/^\uFEFF/, ''),
    (error) => Promise.reject(wrongUsage(`The query file cannot be read: ${messageOf(error)}`)),
  );
}

async function openTables(bindings: readonly string[], session: Session): Promise<Record<string, DeltaTable>> {
  const tables = new Map<string, DeltaTable>();
  for (const binding of bindings) {
    const [, name, location, version] = /^([^=/]+)=(.+?)(?:@v?(\d+))?$/s.exec(binding) ?? [];
    if (!name || !location)
      throw wrongUsage('--table takes NAME=PATH or NAME=PATH@VERSION, such as events=data/events@3.');
    if (tables.has(name.toLowerCase())) throw wrongUsage(`--table names two tables ${name}.`);
    const options = {
      version: version === undefined ? undefined : Number(version),
      database: await session.database(),
    };
    tables.set(name.toLowerCase(), await DeltaTable.open(location, options));
  }
  return Object.fromEntries(tables);
}
