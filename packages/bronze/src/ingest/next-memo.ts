import type { BronzeMemo, FileLayout } from '@podium-lake/core';
import { groupBy } from '../group-by.js';
import type { ColumnMap } from './column-map.js';
import type { OfferedFile } from './pending-files.js';
import type { ReadFile } from './read-files.js';

/** The memo with a batch's files added. */
export function nextMemo(
  memo: BronzeMemo,
  read: readonly ReadFile<OfferedFile>[],
  columns: ColumnMap,
  batch: { readonly batchId: number; readonly ingestedAt: string; readonly snapshot: boolean },
): BronzeMemo {
  const layouts = [...memo.layouts];
  const indexes = new Map(layouts.map((layout, index) => [JSON.stringify(layout), index]));
  function layoutOf({ format, delimiter, slots, constants }: ReadFile): number {
    const all = slots.length > 0 ? [...slots, ...constants.keys()] : [];
    const fields = all.sort((a, b) => a - b).map((slot) => columns.names[slot] as string);
    const layout: FileLayout = { format, ...(delimiter ? { delimiter } : {}), fields };
    const key = JSON.stringify(layout);
    if (!indexes.has(key)) indexes.set(key, layouts.push(layout) - 1);
    return indexes.get(key) as number;
  }
  const deliveries = [...groupBy(read, ({ file }) => file.fileDate)]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([fileDate, files]) => ({
      ...batch,
      fileDate,
      files: files.map((one) => ({ name: one.file.name, hash: one.file.hash, layout: layoutOf(one), rows: one.rows })),
    }));
  const twins = columns.twins.size > 0 ? { twins: [...columns.twins] } : {};
  return { layouts, deliveries: [...memo.deliveries, ...deliveries], ...twins };
}
