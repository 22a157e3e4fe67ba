/** Decides the fate of each row where keys repeat or rows are bad: applied, superseded or quarantined. */
import { columnList, flag, flagged, type Job, type Rule, reasonOf, type Sql, sql } from '@podium-lake/core';
import type { Model } from '../definition/model.js';
import { type Census, keyHash, MANY_ROWS, tableRules } from '../rows/census.js';
import { type Fault, faultsOf, isBad, isPlaced, withRuleFlags } from '../rows/faults.js';
import { olderThan } from '../rows/ledger.js';
import { newestFirst, withGone } from '../rows/precedence.js';
import { extend, rawValues, textId } from '../rows/typed-rows.js';

/** The outcome. */
interface Contest {
  /**
   * Staged rows with their columns, their provenance, `_fate`, `_repeats` (a newer row has the key), `_unmended`
   * (it is bad, and nothing has replaced it or its file), `_ousted` (it won, but broke a rule among the winners)
   * and, for bad rows, what is wrong.
   */
  readonly judged: Sql;
  /** A SELECT of the good rows that had no rival and are not among the judged. */
  readonly unopposed?: Sql | undefined;
}

/** Rules that set aside winners for what other winners hold. */
const rulesAmongWinners = (model: Model): Rule[] => tableRules(model).filter(({ onFail }) => onFail === 'quarantine');

function firstOf(faults: readonly Fault[], value: (fault: Fault) => Sql): Sql {
  const cases = faults.map((fault) => sql`when ${fault.when} then ${sql.cast(value(fault), 'string')}`);
  return sql`case when _bad then case ${sql.join(cases, ' ')} end end`;
}

function kept(model: Model): Sql {
  const flags = model.rowRules.map((_, index) => flag(index));
  return sql.join([columnList(model.stored), sql`_batch, _date, _file, _row`, ...flags]);
}

/** Only what ranking and quarantine need, so that the sort moves little. */
function described({ plan }: Census, rows: Sql): Sql {
  const faults = faultsOf(plan);
  const reasons = faults.map(({ when, reason }) => sql`case when ${when} then ${reason} end`);
  return sql`(
    select ${kept(plan.model)}, _bad, ${isPlaced(plan.model)} as _placed,
      case when _bad then concat_ws('; ', ${reasons}) end as _reason,
      ${firstOf(faults, ({ check }) => sql`${check}`)} as _check,
      ${firstOf(faults, ({ column }) => sql`${column?.name ?? null}`)} as _column,
      ${firstOf(faults, ({ column }) => (column ? textId(column) : sql`null`))} as _value,
      case when _bad or ${rulesAmongWinners(plan.model).length > 0} then ${rawValues(plan.ledger)} end as _raw
    from ${rows} _rows)`;
}

function ranked(census: Census, rows: Sql): Sql {
  const { model, ledger } = census.plan;
  const snapshot = ledger.snapshots.at(-1);
  const outdated = census.outdated > 0 && snapshot ? olderThan(snapshot) : undefined;
  const alive = outdated ? withGone(model, ledger, rows) : extend(rows, [sql`false as _gone`]);
  const rivals = sql`partition by ${columnList(model.key)}, _placed, _gone order by ${newestFirst(model, ledger)}`;
  const placed = extend(alive, [
    sql`row_number() over (${rivals}) as _place`,
    sql`sum(case when _bad then 0 else 1 end) over (${rivals} rows between unbounded preceding and current row) as _good`,
    sql`not (${ledger.replaced} or ${outdated ?? false}) as _current`,
  ]);
  return sql`
    select ${kept(model)}, _reason, _check, _column, _value, _raw, _current, false as _ousted,
      _placed and not _gone and _place > 1 as _repeats,
      _bad and _current and (not _placed or _good = 0) as _unmended,
      case
        when not _placed then case when _current then 'quarantined' else 'superseded' end
        when _gone then 'superseded'
        when _bad then case when _place = 1 then 'quarantined' else 'superseded' end
        when _good = 1 then 'applied' else 'superseded' end as _fate
    from ${placed} _ranked`;
}

/** Moves the winners that break a rule such as `unique` to quarantine. */
function amongWinners(model: Model, judged: Sql): Sql {
  const rules = rulesAmongWinners(model);
  const winners = sql`(
    select ${columnList(model.stored)}, _batch, _file, _row from ${judged} _judged where _fate = 'applied')`;
  const when = (value: (rule: Rule) => Sql) =>
    rules.map((rule, index) => sql`case when ${flag(index)} then ${value(rule)} end`);
  const losers = sql`
    select _batch as _b, _file as _f, _row as _r, coalesce(${when(({ name }) => sql`${name}`)}, null) as _rule,
      concat_ws('; ', ${when((rule) => reasonOf(rule, model.stored))}) as _why
    from ${flagged(winners, rules)} _winners where ${sql.or(rules.map((_, index) => flag(index)))}`;
  return sql`
    select ${kept(model)}, coalesce(_why, _reason) as _reason, coalesce(_rule, _check) as _check, _column, _value, _raw,
      _current, _why is not null as _ousted, _repeats, _unmended or (_why is not null and _current) as _unmended,
      case when _why is null then _fate else 'quarantined' end as _fate
    from ${judged} _judged left join (${losers}) _losers on _b = _batch and _f = _file and _r = _row`;
}

/** Ranks the rows of each key. */
export async function holdContest(job: Job, census: Census): Promise<Contest> {
  const { model } = census.plan;
  const rows = extend(withRuleFlags(model, census.typed), [sql`${isBad(census.plan)} as _bad`]);
  const strict = rulesAmongWinners(model).length > 0;
  if (strict || census.outdated > 0 || census.rows <= MANY_ROWS) {
    const judged = (await job.stage(ranked(census, described(census, rows)))).sql;
    return { judged: strict ? (await job.stage(amongWinners(model, judged))).sql : judged };
  }
  // Sorting is the cost of a contest, so among many rows it pays to find the keys that need one first.
  const contested = await job.stage(sql`
    select ${keyHash(model)} as _hash from ${rows} _rows group by 1 having count(*) > 1 or bool_or(_bad)`);
  const isContested = sql`exists (select 1 from ${contested.sql} _contested where _hash = ${keyHash(model)})`;
  const rivals = sql`(select * from ${rows} _rows where ${isContested})`;
  return {
    judged: (await job.stage(ranked(census, described(census, rivals)))).sql,
    unopposed: sql`select ${columnList(model.stored)} from ${census.typed} _rows where not ${isContested}`,
  };
}
