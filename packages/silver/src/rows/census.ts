/** One pass over bronze rows that tells how they must be read, and whether they can go into silver as they are. */
import { columnList, flag, flagged, type Job, type Sql, sql } from '@podium-lake/core';
import type { Model, ReadColumn } from '../definition/model.js';
import { matchesWhole } from '../reading/text-functions.js';
import { hasConventions, isFractional, surveyFiles } from './conventions.js';
import { isBad } from './faults.js';
import { type Ledger, olderThan } from './ledger.js';
import { BLANKS } from './raw-text.js';
import { contextOf, plainPlan, type ReadingPlan } from './reading-plan.js';
import { directField, extend, textId, typedRows } from './typed-rows.js';

/** From here on, the rows cost more than planning a longer statement does. */
export const MANY_ROWS = 200_000;

/** Bronze rows to look at. */
interface Selection {
  readonly rows: Sql;
  /** True for those that are new to this build. */
  readonly fresh: Sql;
  /** The whole of their files, if `rows` has only a part. */
  readonly wholeFiles?: Sql;
}

/** What the rows are like. */
export interface Census {
  readonly plan: ReadingPlan;
  /** The rows with their declared columns. */
  readonly typed: Sql;
  readonly rows: number;
  readonly fresh: number;
  /** Rows that are older than the newest snapshot. */
  readonly outdated: number;
  readonly bad: number;
  /** No row is bad or outdated, and no key repeats. */
  readonly clean: boolean;
  /** Of the fresh rows. */
  readonly nulls: Readonly<Record<string, number>>;
  /** For each of {@link tableRules}, the rows that break it. It is the table's result only if they are clean. */
  readonly failures: readonly number[];
  readonly irregular: readonly string[];
}

/** The rules that judge the rows that won their keys. */
export const tableRules = ({ rules, rowRules }: Model) => rules.filter((rule) => !rowRules.includes(rule));

/** Equal for equal keys. A collision only sends rows the longer way. */
export const keyHash = ({ key }: Model): Sql =>
  sql.perEngine({ duckdb: sql`hash(${columnList(key)})`, spark: sql`xxhash64(${columnList(key)})` });

/** True for text that the engine's cast does not read exactly. */
function isOdd(plan: ReadingPlan, column: ReadColumn): Sql {
  const direct = directField(plan, column);
  const blanks = BLANKS.map((blank) => blank.replace('\\', '\\\\'));
  if (direct) return sql`not ${matchesWhole(direct, [column.reader.sure, ...blanks].join('|'))}`;
  const plain = column.reader.plain(textId(column), contextOf(plan, column));
  return sql`${textId(column)} is not null and not (coalesce(${plain}, false) and ${sql.id(column.name)} is not null)`;
}

/** A table of all keys is most of a large census. Neighbouring integers can share an entry, as the bits of a word. */
function distinctKeys(job: Job, { model, ledger }: ReadingPlan, typed: Sql): Sql {
  const packed = model.key.findLast((key) =>
    model.fields.some(({ name, type }) => name === key && (type === 'integer' || type === 'long')),
  );
  const rows = ledger.files.reduce((sum, file) => sum + file.rows, 0);
  if (!packed || rows < MANY_ROWS || job.engine !== 'duckdb') return sql`count(distinct ${keyHash(model)})`;
  const entry = model.key.map((name) => (name === packed ? sql`${sql.id(name)} >> 6` : sql.id(name)));
  return sql`(
    select sum(bit_count(_bits)) from (
      select bit_or(cast(1 as ubigint) << cast(${sql.id(packed)} & 63 as ubigint)) as _bits from ${typed} _keys group by ${entry}
    ) _words)`;
}

/** Counts typed rows. */
export async function takeCensus(job: Job, plan: ReadingPlan, typed: Sql, fresh: Sql): Promise<Census> {
  const { model, ledger } = plan;
  const snapshot = ledger.snapshots.at(-1);
  const late = tableRules(model);
  const taken = plan.irregular.size === 0 ? model.read : [];
  const tests: Record<string, Sql> = {
    fresh,
    outdated: snapshot ? olderThan(snapshot) : sql`false`,
    bad: sql`_bad`,
  };
  for (const column of taken) tests[`odd_${column.index}`] = isOdd(plan, column);
  const optional = model.columns.filter(({ name, required }) => !required && !model.omit?.includes(name));
  for (const { name, index } of optional) tests[`nulls_${index}`] = sql`${fresh} and ${sql.id(name)} is null`;
  for (const index of late.keys()) tests[`failed_${index}`] = sql`${flag(model.rowRules.length + index)}`;

  const judged = extend(flagged(typed, [...model.rowRules, ...late]), [sql`${isBad(plan)} as _bad`]);
  const counts = Object.entries(tests).map(([name, test]) => sql`count_if(${test}) as ${sql.id(name)}`);
  const [row] = await job.rows(sql`
    select count(*) as total, ${distinctKeys(job, plan, typed)} as distinct_keys, ${counts} from ${judged} _judged`);
  const count = (name: string) => Number(row?.[name] ?? 0);
  const nulls = optional.map(({ name, index }) => [name, count(`nulls_${index}`)] as const);
  return {
    plan,
    typed,
    rows: count('total'),
    fresh: count('fresh'),
    outdated: count('outdated'),
    bad: count('bad'),
    clean: count('bad') === 0 && count('outdated') === 0 && count('distinct_keys') === count('total'),
    nulls: Object.fromEntries(nulls.filter(([, nullCount]) => nullCount > 0)),
    failures: late.map((_, index) => count(`failed_${index}`)),
    irregular: taken.filter(({ index }) => count(`odd_${index}`) > 0).map(({ name }) => name),
  };
}

/** Finds how the rows must be read. Plain rows take one query; others a survey of their files and a second count. */
export async function examine(job: Job, model: Model, ledger: Ledger, selection: Selection): Promise<Census> {
  const count = (plan: ReadingPlan) => takeCensus(job, plan, typedRows(plan, selection.rows), selection.fresh);
  const first = await count(plainPlan(model, ledger));
  const irregular = new Set(first.irregular);
  // A plain 1.234 is in doubt if its file has decimal commas, which may show only in rows that are not here.
  const inDoubt = model.read.some(isFractional) && (model.decimal === ',' || selection.wholeFiles !== undefined);
  const survey = inDoubt || model.read.some((column) => irregular.has(column.name) && hasConventions(column));
  const padded = ({ name }: ReadColumn) => irregular.has(name) || selection.wholeFiles !== undefined;
  const verdicts = survey ? await surveyFiles(job, first.plan, selection.wholeFiles ?? selection.rows, padded) : [];
  for (const { column, convention } of verdicts) if (convention !== 'point') irregular.add(column);
  return irregular.size === 0 ? first : count({ model, ledger, irregular, verdicts });
}
