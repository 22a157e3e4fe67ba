import type { DeltaTable, Field } from '@podium-lake/delta';
import type { Layer } from '../graph/table.js';
import type { TableSummary } from '../lake/state.js';

/** A table of a lake, as the catalog lists it. */
export interface TableInfo {
  /** `layer.name` */
  readonly id: string;
  readonly layer: Layer | 'quarantine';
  readonly name: string;
  readonly kind: string;
  readonly description: string | null;
  readonly key: readonly string[];
  /** The ids of the tables that it is built from. */
  readonly inputs: readonly string[];
  readonly version: number;
  readonly rows: number;
  readonly files: number;
  readonly bytes: number;
  /** A column's description is its `metadata.comment`. */
  readonly fields: readonly Field[];
  readonly location: string;
}

export async function tableInfo(id: string, summary: TableSummary, table: DeltaTable): Promise<TableInfo> {
  const [layer, name] = id.split('.') as [TableInfo['layer'], string];
  const files = await table.files();
  // A description can change without a commit to its table, so the run's copy is the current one.
  const described = new Map(Object.entries(summary.columnDescriptions));
  return {
    id,
    layer,
    name,
    kind: summary.kind,
    description: summary.description ?? table.description ?? null,
    key: summary.key,
    inputs: summary.inputs,
    version: table.version,
    rows: Number(await table.count()),
    files: files.length,
    bytes: files.reduce((sum, file) => sum + file.size, 0),
    fields: table.schema.map((field) =>
      described.has(field.name)
        ? { ...field, metadata: { ...field.metadata, comment: described.get(field.name) } }
        : field,
    ),
    location: table.location,
  };
}
