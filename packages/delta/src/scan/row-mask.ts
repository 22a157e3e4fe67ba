/** Hides rows of a Parquet scan by their physical number, so that filters and limits cannot shift the mask. */
import type { Positions } from '../deletion-vectors/positions.js';
import { type Sql, sql } from '../sql/sql.js';
import { perFile } from './read-parquet.js';

/** `get_bit` takes a 32-bit index, so the bitmaps of one scan must stay below this. */
export const MAX_BITMAP_BITS = 2 ** 30;

export const spanOf = (positions: Positions) => (positions.at(-1) ?? -1) + 1;

/** Whether the positions take less room as a bitmap than as a list. */
export function isDense(positions: Positions): boolean {
  return spanOf(positions) < Math.min(positions.length * 48, MAX_BITMAP_BITS);
}

function startsOf(masks: readonly Positions[]): number[] {
  const starts = [0];
  for (const mask of masks) starts.push((starts.at(-1) as number) + spanOf(mask));
  return starts;
}

function inBitmap(masks: readonly Positions[]): Sql {
  const starts = startsOf(masks);
  const bits = Buffer.alloc(Math.ceil((starts.pop() as number) / 8));
  masks.forEach((mask, file) => {
    for (const position of mask) {
      const bit = (starts[file] as number) + position;
      bits[bit >> 3] = (bits[bit >> 3] as number) | (0x80 >> (bit & 7));
    }
  });
  const index = sql`cast(${perFile(starts, 'long')} + file_row_number as integer)`;
  return sql`case when file_row_number < ${perFile(masks.map(spanOf), 'long')}
    then get_bit(cast(from_base64(${bits.toString('base64')}) as bit), ${index}) = 1 else false end`;
}

/** The clause that follows a scan to drop the listed rows of each file, or to `keep` only those. */
export function maskRows(masks: readonly Positions[], keep: boolean): Sql {
  if (masks.every(isDense)) return sql`where (${inBitmap(masks)}) = ${keep}`;
  const lists = masks.map((mask) => mask.join(','));
  return sql`${keep ? sql`semi` : sql`anti`} join (
      select masked_file, cast(unnest(string_split(list, ',')) as bigint) as masked_row
      from (select unnest(range(${masks.length})) as masked_file, unnest([${lists}]) as list) where list <> ''
    ) on masked_file = cast(file_index as bigint) and masked_row = file_row_number`;
}
