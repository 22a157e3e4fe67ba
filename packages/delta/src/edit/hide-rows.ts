import { combine } from '../deletion-vectors/positions.js';
import { deletedPositions, VectorFile } from '../deletion-vectors/vector-file.js';
import { FILE_ID, ROW_NUMBER } from '../scan/read-files.js';
import { sql } from '../sql/sql.js';
import type { Transaction } from '../transaction/transaction.js';
import { widenedStatistics } from '../write/statistics.js';
import { EDIT, type Marks, type Touched } from './marks.js';

/** Adds the files again, with their marked rows in new deletion vectors: PROTOCOL.md, "Deletion Vectors". */
export async function hideRows(transaction: Transaction, marks: Marks, touched: readonly Touched[]): Promise<void> {
  if (touched.length === 0) return;
  const { context } = transaction;
  const byId = new Map(touched.map((entry) => [entry.id, entry]));
  const vectors = new VectorFile();
  const marked = (await context.database()).stream(sql`
    select ${FILE_ID} as id, string_agg(cast(${ROW_NUMBER} as varchar), ',') as positions
    from (select distinct ${FILE_ID}, ${ROW_NUMBER} from ${marks.sql} where ${EDIT} is not null)
    where ${FILE_ID} in (${[...byId.keys()]}) group by id`);
  for await (const { id, positions } of marked) {
    const { file, storedRows } = byId.get(Number(id)) as Touched;
    const deletionVector = vectors.add(combine(await deletedPositions(context, file), JSON.parse(`[${positions}]`)));
    transaction.add([{ ...file, dataChange: true, deletionVector, stats: widenedStatistics(file.stats, storedRows) }]);
  }
  transaction.written.push(vectors.path);
  await context.storage.put(vectors.path, vectors.bytes());
}
