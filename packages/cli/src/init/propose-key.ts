import { type LakeView, type Sql, sql, type Table } from '@podium-lake/core';
import { ownIdOf } from './names.js';

/** A column that could be part of a key: it always has a value, and is no measurement. */
interface Candidate {
  readonly name: string;
  readonly text: Sql;
}

/** Columns that tell a table's rows apart, and how many rows repeat another in every field. */
export interface ProposedKey {
  readonly columns: readonly string[];
  readonly repeats: number;
}

const IDENTIFYING = /(^|_)(id|key|code|number|num|no|nr|ref|sku|uuid|email)$/;

/** Each set of columns costs a pass over the table. */
const MOST_CANDIDATES = 7;
const LONGEST_KEY = 4;

/**
 * The likeliest columns under which no two different rows of one delivery meet. Rows of different dates may share
 * a key: those are updates. Undefined if there are no such columns.
 */
export async function proposeKey(
  view: LakeView,
  table: Table,
  candidates: readonly Candidate[],
  fields: readonly Sql[],
): Promise<ProposedKey | undefined> {
  const count = async (rows: Sql) => Number((await view.query(sql`select count(*) as n from ${rows} t`)).rows[0]?.n);
  const distinct = (values: readonly Sql[]) => count(sql`(select distinct file_date, ${values} from ${table} t)`);
  const different = await distinct(fields);
  for (const key of keysToTry(table.name, candidates)) {
    if ((await distinct(key.map(({ text }) => text))) < different) continue;
    return { columns: key.map(({ name }) => name), repeats: (await count(sql`${table}`)) - different };
  }
  return undefined;
}

/** A column can be unique by chance, as a name or a quantity is in a short file, so those that sound like ids lead. */
function* keysToTry(table: string, all: readonly Candidate[]): Iterable<readonly Candidate[]> {
  const own = all.filter(({ name }) => name === 'id' || name === ownIdOf(table));
  yield* own.map((column) => [column]);

  const ids = all.filter(({ name }) => IDENTIFYING.test(name));
  const leading = [...new Set([...own, ...all.slice(0, 1), ...ids, ...all])].slice(0, MOST_CANDIDATES);
  const candidates = all.filter((column) => leading.includes(column));
  for (let size = 1; size <= LONGEST_KEY; size++) {
    for (const key of combinations(candidates, size)) {
      if (key[0] === all[0] || key.some((column) => ids.includes(column))) yield key;
    }
  }
  if (all.length > 0) yield all;
}

function* combinations<Item>(items: readonly Item[], size: number): Iterable<Item[]> {
  if (size === 0) return yield [];
  for (const [index, item] of items.entries()) {
    for (const rest of combinations(items.slice(index + 1), size - 1)) yield [item, ...rest];
  }
}
