/** Which files to rewrite together. */
import type { AddFile } from '../protocol/actions.js';
import type { TableDefinition } from '../protocol/table-definition.js';
import { partitionKey } from '../scan/partition-values.js';

/** Files of one partition, oldest first. */
export type Bin = readonly [AddFile, ...AddFile[]];

export function byPartition(table: TableDefinition, files: readonly AddFile[]): Bin[] {
  const partitions = new Map<string, [AddFile, ...AddFile[]]>();
  for (const file of files) {
    const key = partitionKey(table, file.partitionValues);
    const partition = partitions.get(key);
    if (partition) partition.push(file);
    else partitions.set(key, [file]);
  }
  return [...partitions.values()];
}

/**
 * Packs a partition's small files, and those with deleted rows, into bins of up to the target size. Neighbours stay
 * together, since rows that arrived together are usually asked for together.
 */
export function compactionBins(partition: Bin, sizes: { targetSize: number; smallerThan: number }): Bin[] {
  const bins: [AddFile, ...AddFile[]][] = [];
  let room = 0;
  for (const file of partition.filter(({ size, deletionVector }) => size < sizes.smallerThan || deletionVector)) {
    if (file.size <= room) bins.at(-1)?.push(file);
    else {
      bins.push([file]);
      room = sizes.targetSize;
    }
    room -= file.size;
  }
  return bins.filter((bin) => bin.length > 1 || bin[0].deletionVector);
}
