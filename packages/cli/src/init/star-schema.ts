import { ownIdOf } from './names.js';
import type { ProposedTable } from './propose-table.js';

/** A column that holds the key of another table. */
export interface Reference {
  readonly from: ProposedTable;
  readonly column: string;
  readonly to: ProposedTable;
  readonly key: string;
}

/** Finds references by name and type: `customer_id` refers to `customers`, whose key is `customer_id` or `id`. */
export function referencesOf(tables: readonly ProposedTable[]): Reference[] {
  const keyed = tables.filter(({ key }) => key);
  return keyed.flatMap((to) => {
    const [key, ...more] = to.key?.columns ?? [];
    const column = ownIdOf(to.name);
    if (more.length > 0 || (key !== column && key !== 'id')) return [];
    const typeOf = (table: ProposedTable, name: string) => table.columns.find((each) => each.name === name)?.call;
    return keyed
      .filter((from) => from !== to && typeOf(from, column) === typeOf(to, key))
      .map((from) => ({ from, column, to, key }));
  });
}
