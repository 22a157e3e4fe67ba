/** Writes a plan's tables as Parquet files with DuckDB alone. */
import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { DuckDBInstance } from '@duckdb/node-api';

const [plan, out] = process.argv.slice(2);
const connection = await (await DuckDBInstance.create()).connect();
await connection.run("set timezone = 'UTC'");
for (const { name, folder, sql, partitionBy = [] } of JSON.parse(readFileSync(plan, 'utf8'))) {
  mkdirSync(join(out, folder), { recursive: true });
  const path = join(out, folder).replaceAll("'", "''");
  const target =
    partitionBy.length > 0
      ? `'${path}' (format parquet, partition_by (${partitionBy}), write_partition_columns)`
      : `'${path}/data.parquet'`;
  await connection.run(
    `copy (${sql}) to ${target}; create view ${name} as from read_parquet('${path}/**/*.parquet', hive_partitioning = false)`,
  );
}
