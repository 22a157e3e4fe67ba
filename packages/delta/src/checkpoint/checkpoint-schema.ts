/** The columns of a checkpoint: PROTOCOL.md, "Checkpoint Schema". */
import { nullableField } from '../schema/fields.js';
import type { DataType, StructType } from '../schema/types.js';

export function struct(members: Readonly<Record<string, DataType>>): StructType {
  return { type: 'struct', fields: Object.entries(members).map(([name, type]) => nullableField(name, type)) };
}

const textMap: DataType = { type: 'map', keyType: 'string', valueType: 'string', valueContainsNull: true };
const textList: DataType = { type: 'array', elementType: 'string', containsNull: true };

const deletionVector = struct({
  storageType: 'string',
  pathOrInlineDv: 'string',
  offset: 'integer',
  sizeInBytes: 'integer',
  cardinality: 'long',
});

export const FILE_ACTIONS = {
  add: struct({
    path: 'string',
    partitionValues: textMap,
    size: 'long',
    modificationTime: 'long',
    dataChange: 'boolean',
    stats: 'string',
    tags: textMap,
    deletionVector,
    clusteringProvider: 'string',
  }),
  remove: struct({
    path: 'string',
    deletionTimestamp: 'long',
    dataChange: 'boolean',
    extendedFileMetadata: 'boolean',
    partitionValues: textMap,
    size: 'long',
    deletionVector,
  }),
};

export const TABLE_ACTIONS = {
  metaData: struct({
    id: 'string',
    name: 'string',
    description: 'string',
    format: struct({ provider: 'string', options: textMap }),
    schemaString: 'string',
    partitionColumns: textList,
    configuration: textMap,
    createdTime: 'long',
  }),
  protocol: struct({
    minReaderVersion: 'integer',
    minWriterVersion: 'integer',
    readerFeatures: textList,
    writerFeatures: textList,
  }),
  txn: struct({ appId: 'string', version: 'long', lastUpdated: 'long' }),
  domainMetadata: struct({ domain: 'string', configuration: 'string', removed: 'boolean' }),
};

export const V2_ACTIONS = {
  checkpointMetadata: struct({ version: 'long', tags: textMap }),
  sidecar: struct({ path: 'string', sizeInBytes: 'long', modificationTime: 'long', tags: textMap }),
};
