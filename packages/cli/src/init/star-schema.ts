import { ownIdOf } from './names.js';
import type { ProposedTable } from './propose-table.js';

/** A column that holds the key of another table. */
export interface Reference {
  readonly from: ProposedTable;
  readonly column: string;
  readonly to: ProposedTable;
  readonly key: string;
}

/** A key so named means the same in any table that has it, which a bare `code` or `number` need not. */
const QUALIFIED = /._(id|key|code|number|num|no|nr|ref)$|(^|_)sku$/;

const soleKey = ({ key }: ProposedTable) => (key?.columns.length === 1 ? key.columns[0] : undefined);

/** The name under which other tables would hold this one's key. */
function referringName(to: ProposedTable, tables: readonly ProposedTable[]): string | undefined {
  const key = soleKey(to);
  if (key === 'id' || key === ownIdOf(to.name)) return ownIdOf(to.name);
  const contested = tables.some((other) => other !== to && (soleKey(other) === key || ownIdOf(other.name) === key));
  return key !== undefined && QUALIFIED.test(key) && !contested ? key : undefined;
}

/**
 * Finds references by name and type: `customer_id` refers to `customers`, whose key is `customer_id` or `id`, and
 * `cust_no` to the one table that has it as its key.
 */
export function referencesOf(tables: readonly ProposedTable[]): Reference[] {
  const keyed = tables.filter(({ key }) => key);
  return keyed.flatMap((to) => {
    const [key, column] = [soleKey(to), referringName(to, keyed)];
    if (key === undefined || column === undefined) return [];
    const typeOf = (table: ProposedTable, name: string) => table.columns.find((each) => each.name === name)?.call;
    return keyed
      .filter((from) => from !== to && typeOf(from, column) === typeOf(to, key))
      .map((from) => ({ from, column, to, key }));
  });
}
