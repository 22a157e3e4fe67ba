import { randomUUID } from 'node:crypto';
import { PodiumError } from '../errors.js';
import { assignMapping } from '../schema/column-mapping.js';
import { everyField, findField, isStruct, requireField } from '../schema/fields.js';
import { invalidSchema, serializeSchema } from '../schema/schema-json.js';
import type { Field } from '../schema/types.js';
import { stringifyExact } from './exact-json.js';
import { checkWritable, protocolFor } from './features.js';
import { FEATURE_PREFIX, isEnabled, type Properties } from './properties.js';
import { defineTable, type TableDefinition } from './table-definition.js';

/** What to change about a table; whatever is left out stays. */
export interface DefinitionChange {
  readonly schema?: readonly Field[];
  readonly partitionBy?: readonly string[];
  /** All of them, not only those that change. */
  readonly properties?: Properties;
  readonly name?: string;
  readonly description?: string;
}

const CHANGE_FEED_COLUMNS = ['_change_type', '_commit_version', '_commit_timestamp'];

function checkColumns(table: string, schema: readonly Field[], partitions: readonly Field[], properties: Properties) {
  if (schema.length === 0) throw invalidSchema(table, 'it has no columns. Give a schema, or a source that has rows');
  if (new Set(partitions).size < partitions.length) throw invalidSchema(table, 'a partition column is named twice');
  if (partitions.length === schema.length) throw invalidSchema(table, 'every column is a partition column');
  const nested = partitions.find((field) => typeof field.type !== 'string');
  if (nested) throw invalidSchema(table, `the partition column ${nested.name} has a nested type`, nested.name);
  const empty = everyField(schema).find(({ type }) => isStruct(type) && type.fields.length === 0);
  if (empty) throw invalidSchema(table, `the struct ${empty.name} has no fields`, empty.name);
  const reserved = CHANGE_FEED_COLUMNS.find((name) => findField(schema, name));
  if (reserved && isEnabled(properties, 'delta.enableChangeDataFeed')) {
    throw invalidSchema(table, `the change feed reserves the column name ${reserved}`, reserved);
  }
}

function withMapping(table: string, schema: readonly Field[], properties: Properties, current?: TableDefinition) {
  const mode = properties['delta.columnMapping.mode']?.toLowerCase() ?? 'none';
  const turnsOn = current?.mapping === 'none' && mode === 'name';
  if (current && mode !== current.mapping && !turnsOn) {
    throw new PodiumError(
      'INVALID_PROPERTY',
      `The column mapping mode of ${table} cannot go from ${current.mapping} to ${mode}, since its files would no ` +
        'longer be readable. Nothing was changed. Copy the rows to a new table instead.',
      { table, property: 'delta.columnMapping.mode', value: mode },
    );
  }
  if (mode === 'none') return { fields: schema, properties };
  const lastId = Number(current?.properties['delta.columnMapping.maxColumnId'] ?? 0);
  const { fields, maxColumnId } = assignMapping(schema, lastId, turnsOn);
  return { fields, properties: { ...properties, 'delta.columnMapping.maxColumnId': String(maxColumnId) } };
}

/** A new or changed definition, with the protocol that it needs. It is `current` itself if nothing differs. */
export function redefineTable(
  location: string,
  current: TableDefinition | undefined,
  change: DefinitionChange,
): TableDefinition {
  const schema = change.schema ?? current?.schema ?? [];
  const requested = change.properties ?? current?.properties ?? {};
  const partitionBy = change.partitionBy ?? current?.metadata.partitionColumns ?? [];
  const partitions = partitionBy.map((name) => requireField(schema, name, location));
  checkColumns(location, schema, partitions, requested);
  const { fields, properties } = withMapping(location, schema, requested, current);
  const protocol = protocolFor(fields, properties, current?.protocol);
  checkWritable(location, protocol, fields);

  const before = current?.metadata;
  const schemaString = serializeSchema(fields);
  const metadata = {
    ...(before ?? { id: randomUUID(), format: { provider: 'parquet', options: {} }, createdTime: Date.now() }),
    name: change.name ?? before?.name,
    description: change.description ?? before?.description,
    schemaString:
      current && schemaString === serializeSchema(current.schema) ? current.metadata.schemaString : schemaString,
    partitionColumns: partitions.map((field) => field.name),
    configuration: Object.fromEntries(Object.entries(properties).filter(([key]) => !key.startsWith(FEATURE_PREFIX))),
  };
  if (current?.protocol === protocol && stringifyExact(metadata) === stringifyExact(before)) return current;
  return defineTable(location, protocol, metadata);
}
