/** The states that a silver table's rows were delivered in, which type 2 dimensions are made from. */
import {
  type BronzeDelivery,
  Column,
  col,
  columnList,
  fieldsOf,
  invalidDefinition,
  type Job,
  type Sql,
  sql,
  type Table,
  tableIdentity,
} from '@podium-lake/core';
import { chooseRows } from './build/choose-rows.js';
import type { Model } from './definition/model.js';
import { matches } from './reading/text-functions.js';
import type { Census } from './rows/census.js';
import { isBad, isPlaced, withRuleFlags } from './rows/faults.js';
import { ledgerOf } from './rows/ledger.js';
import { lastDelivered, withEras } from './rows/precedence.js';
import { extend } from './rows/typed-rows.js';

const OWN_COLUMNS = {
  observed_at: col.timestamp().describe('When the row was seen in this state'),
  is_absent: col.boolean().describe('A snapshot of that time lacked the key'),
};

const DATED = /^\d{4}-\d\d-\d\d\//;

/** The column that says when a row held, if the table has one. */
function timeColumn({ latestBy, fields }: Model): string | undefined {
  return fields.find(({ name, type }) => name === latestBy && (type === 'timestamp' || type === 'date'))?.name;
}

function observedAt(model: Model): Sql {
  const column = timeColumn(model);
  if (column) return sql.cast(sql.id(column), 'timestamp');
  return sql`case when ${matches(sql`_file`, DATED)} then ${sql.cast(sql`_date`, 'timestamp')} else _ingested end`;
}

function timeOf({ files, fileDate, ingestedAt }: BronzeDelivery): Sql {
  return sql.cast(files.some(({ name }) => DATED.test(name)) ? fileDate : ingestedAt, 'timestamp');
}

/** A row for each snapshot that lacks a key that was there until then. It has the provenance of the snapshot. */
function absences({ plan: { model, ledger } }: Census, rows: Sql): Sql {
  const key = columnList(model.key);
  const ofNext = (value: (snapshot: BronzeDelivery) => Sql) =>
    sql`case _era ${sql.join(
      ledger.snapshots.map((snapshot, era) => sql`when ${era} then ${value(snapshot)}`),
      ' ',
    )} end`;
  const eras = sql`(
    select ${key}, _era, bool_or(_in_snapshot) as _listed, bool_or(not _bad) as _good, max(_observed) as _last
    from ${withEras(ledger, rows)} _rows group by ${key}, _era)`;
  const byEra = sql`over (partition by ${key} order by _era)`;
  const followed = extend(eras, [
    sql`coalesce(lead(_era) ${byEra} = _era + 1 and lead(_listed) ${byEra}, false) as _stays`,
    sql`bool_or(_good) ${byEra} as _known`,
    sql`max(_last) ${byEra} as _until`,
  ]);
  const values = model.fields.map(({ name, type }) => (model.key.includes(name) ? sql.id(name) : sql.cast(null, type)));
  const time = timeColumn(model) ? sql`greatest(${ofNext(timeOf)}, _until)` : ofNext(timeOf);
  return sql`
    select ${values}, ${time}, true, ${ofNext(({ batchId }) => sql`${batchId}`)},
      ${ofNext(({ fileDate }) => sql.cast(fileDate, 'date'))}, '', ${sql.cast(0, 'long')}, _era + 1
    from ${followed} _eras where _era < ${ledger.snapshots.length} and _known and not _stays`;
}

function states(census: Census): Sql {
  const { model, ledger } = census.plan;
  const names = columnList(model.stored);
  const key = columnList(model.key);
  const flagged = extend(withRuleFlags(model, census.typed), [
    sql`${isBad(census.plan)} as _bad`,
    sql`${observedAt(model)} as _observed`,
  ]);
  const rows = sql`(select * from ${flagged} _rows where ${isPlaced(model)})`;
  const good = (from: Sql, era: Sql) => sql`
    select ${names}, _observed, false as _absent, _batch, _date, _file, _row, ${era} as _era from ${from} _rows where not _bad`;
  const events =
    ledger.snapshots.length === 0
      ? good(rows, sql`0`)
      : sql`${good(withEras(ledger, rows), sql`_era`)} union all ${absences(census, rows)}`;
  // What a snapshot ended ranks below all that came since, even if `latestBy` says otherwise.
  const lives = extend(sql`(${events})`, [sql`count_if(_absent) over (partition by ${key} order by _era) as _life`]);
  const latest = model.latestBy ? sql`_absent, ${sql.id(model.latestBy)} desc,` : sql``;
  const ranked = extend(lives, [
    sql`row_number() over (partition by ${key} order by _life desc, ${latest} ${lastDelivered(ledger)}) as _rank`,
  ]);
  // A state counts if none seen by its time outranks it, so a key's last state is its row in silver.
  const best = extend(ranked, [sql`min(_rank) over (partition by ${key} order by _observed) as _best`]);
  return sql`select ${names}, _observed as observed_at, _absent as is_absent from ${best} _states where _rank = _best`;
}

async function buildHistory(job: Job, model: Model) {
  const { census, reach, scope } = await chooseRows(job, model, ledgerOf(job, model.from), true);
  if (reach === 'newest') return {};
  await job.target.sync({
    rows: states(census),
    fields: [...model.fields, ...fieldsOf(OWN_COLUMNS)],
    key: job.table.key,
    scope,
  });
  return {};
}

/** The companion of a silver table, `<name>_history`. */
export function historyTable(silver: Table, model: Model): Table {
  return {
    ...tableIdentity('silver', `${silver.name}_history`),
    kind: 'history',
    description: `Every state that the rows of ${silver.id} were delivered in.`,
    key: [...silver.key, 'observed_at'],
    columns: {
      // An absence has nothing but its key.
      ...Object.fromEntries(
        Object.entries(silver.columns).map(([name, { spec }]) => [name, new Column({ ...spec, required: false })]),
      ),
      ...OWN_COLUMNS,
    },
    rules: [],
    upstream: () => {
      const taken = Object.keys(OWN_COLUMNS).find((name) => name in silver.columns);
      if (taken) throw invalidDefinition(silver.id, `its history has a column ${taken}, so rename yours.`);
      return [silver, ...silver.upstream()];
    },
    definition: (pipeline) => silver.definition(pipeline),
    build: (job) => buildHistory(job, model),
  };
}
