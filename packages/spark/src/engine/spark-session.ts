import {
  type EngineSession,
  type Field,
  PodiumError,
  type RawRead,
  type Row,
  type Sql,
  type StagedRows,
  type Storage,
  sql,
  type Write,
} from '@podium-lake/core';
import { DeltaTable } from '@podium-lake/delta';
import { sparkDialect } from '../sql/spark-dialect.js';
import type { Locate } from './hadoop-path.js';
import { readRawFiles } from './raw-files.js';
import type { Workspace } from './workspace.js';
import { appendStatement, mergeStatement, replaceStatement } from './write-statement.js';

type Target = Parameters<EngineSession['write']>[0];

/** The work on one table. Spark reads and writes the rows; the handles only read the table's log. */
export class SparkSession implements EngineSession {
  constructor(
    private readonly workspace: Workspace,
    private readonly locate: Locate,
    readonly close: () => Promise<void>,
  ) {}

  scan(table: DeltaTable, where: Sql = sql`true`): Promise<Sql> {
    const name = this.nameOf(table.location);
    return this.workspace.view(sql`select * from ${name} version as of ${table.version} where ${where}`);
  }

  changes(table: DeltaTable, from: number): Promise<Sql> {
    const name = this.nameOf(table.location).render(sparkDialect);
    return this.workspace.view(sql`select * from table_changes(${name}, ${from}, ${table.version})`);
  }

  readRaw(read: RawRead): Promise<Sql> {
    return readRawFiles(this.workspace, read, this.locate);
  }

  stage(query: Sql): Promise<StagedRows> {
    return this.workspace.stage(query);
  }

  rows(query: Sql): Promise<Row[]> {
    return this.workspace.rows(query);
  }

  describe(query: Sql): Promise<Field[]> {
    return this.workspace.describe(query);
  }

  async write(target: Target, write: Write): Promise<{ table: DeltaTable; rowCount: number }> {
    const settings = {
      'spark.databricks.delta.commitInfo.userMetadata': write.note,
      'spark.databricks.delta.schema.autoMerge.enabled': String(write.mode === 'append'),
    };
    await this.workspace.runWith(settings, await this.statementFor(target, write));

    const table = await this.reopen(target.storage);
    const commits = await table.history({ from: (target.table?.version ?? -1) + 1 });
    const commit = commits.find(({ userMetadata }) => userMetadata === write.note);
    if (!commit) throw this.unseenCommit(target.storage);
    const counted = write.mode === 'merge' ? MERGE_METRICS : ['numOutputRows'];
    return {
      table: commit.version === table.version ? table : await table.at({ version: commit.version }),
      rowCount: counted.reduce((sum, metric) => sum + Number(commit.metrics[metric] ?? 0), 0),
    };
  }

  /** Spark joins small files without sorting them: its only sorted rewrite takes in the large ones too. */
  async compact(table: DeltaTable, { smallerThan }: { smallerThan: number }): Promise<DeltaTable> {
    const settings = { 'spark.databricks.delta.optimize.minFileSize': String(smallerThan) };
    await this.workspace.runWith(settings, sql`optimize ${this.nameOf(table.location)}`);
    const newest = await table.at({ version: table.version });
    await newest.refresh();
    return newest;
  }

  private nameOf(location: string): Sql {
    return sql.id('delta', this.locate(location));
  }

  private async statementFor({ storage, table }: Target, write: Write): Promise<Sql> {
    const name = this.nameOf(storage.location);
    if (write.mode === 'merge') return mergeStatement(name, write);
    const commented = write.fields.some((field) => 'comment' in field.metadata);
    const rows = commented ? await this.workspace.commentedView(write.rows, write.fields) : sql`(${write.rows})`;
    if (write.mode === 'replace') return replaceStatement(name, rows, write, table);
    if (table) return appendStatement(name, rows, write, table);
    return replaceStatement(name, rows, { ...write, mode: 'replace', partitionBy: [] }, undefined);
  }

  private async reopen(storage: Storage): Promise<DeltaTable> {
    if (await DeltaTable.exists(storage)) return DeltaTable.open(storage);
    throw this.unseenCommit(storage);
  }

  private unseenCommit({ location }: Storage): PodiumError {
    return new PodiumError(
      'SPARK_CANNOT_REACH_LAKE',
      `Spark wrote to ${this.locate(location)}, but ${location} does not have that commit. ` +
        'The two must be the same folder: use an object store, or a folder that all machines share.',
      { location },
    );
  }
}

const MERGE_METRICS = ['numTargetRowsInserted', 'numTargetRowsUpdated', 'numTargetRowsDeleted'];
