import { PodiumError } from '../errors.js';
import { type MappingMode, physicalFields } from '../schema/column-mapping.js';
import { findField } from '../schema/fields.js';
import { parseSchema } from '../schema/schema-json.js';
import type { Field } from '../schema/types.js';
import type { Metadata, Protocol } from './actions.js';
import { checkProtocolReadable, checkSchemaReadable, featuresOf } from './features.js';
import type { Properties } from './properties.js';

/** A top-level column, as users see it and as data files, statistics and partition values name it. */
export interface Column {
  readonly field: Field;
  readonly physical: Field;
  readonly isPartition: boolean;
}

/** What a protocol and a metadata action say about a table, parsed once. */
export interface TableDefinition {
  readonly location: string;
  readonly protocol: Protocol;
  readonly metadata: Metadata;
  readonly properties: Properties;
  readonly schema: readonly Field[];
  readonly mapping: MappingMode;
  readonly columns: readonly Column[];
  /** In partitioning order. */
  readonly partitionColumns: readonly Column[];
}

/** Interprets the two actions, and refuses a table that cannot be read. */
export function defineTable(location: string, protocol: Protocol, metadata: Metadata): TableDefinition {
  checkProtocolReadable(location, protocol);
  // A table may be created before it has a schema.
  const schema = metadata.schemaString == null ? [] : parseSchema(metadata.schemaString, location);
  checkSchemaReadable(location, metadata.format.provider, schema);
  const properties = metadata.configuration ?? {};
  const mapping = mappingMode(location, protocol, properties);
  const partitionFields = metadata.partitionColumns.map((name) => {
    const field = findField(schema, name);
    if (field) return field;
    throw new PodiumError('CORRUPT_LOG', `The table ${location} is partitioned by ${name}, which its schema lacks.`, {
      table: location,
      column: name,
    });
  });
  const physical = mapping === 'none' ? schema : physicalFields(schema, location);
  const columns = schema.map((field, index) => ({
    field,
    physical: physical[index] as Field,
    isPartition: partitionFields.includes(field),
  }));
  const partitionColumns = partitionFields.map((field) => columns[schema.indexOf(field)] as Column);
  return { location, protocol, metadata, properties, schema, mapping, columns, partitionColumns };
}

function mappingMode(table: string, protocol: Protocol, properties: Properties): MappingMode {
  if (protocol.minReaderVersion !== 2 && !featuresOf(protocol).includes('columnMapping')) return 'none';
  const mode = properties['delta.columnMapping.mode']?.toLowerCase() ?? 'none';
  if (mode === 'none' || mode === 'name' || mode === 'id') return mode;
  throw new PodiumError('UNSUPPORTED_FEATURE', `The table ${table} has the unknown column mapping mode '${mode}'.`, {
    table,
    features: ['columnMapping'],
  });
}
