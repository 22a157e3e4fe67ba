/** The one gate that decides whether a table can be read or written: PROTOCOL.md, "Table Features". */
import { PodiumError } from '../errors.js';
import { containsType, everyField } from '../schema/fields.js';
import type { Field } from '../schema/types.js';
import { unsupportedTypeChange } from '../schema/widening.js';
import type { Protocol } from './actions.js';
import { constraintsOf, FEATURE_PREFIX, isEnabled, type Properties } from './properties.js';

interface Feature {
  /** Readers must know it too. */
  readonly reader?: true;
  /** The writer version that implies it, for features older than feature lists. */
  readonly legacy?: number;
  /** Whether a table with this schema and these properties needs it. */
  readonly used?: (schema: readonly Field[], properties: Properties) => boolean;
}

const enabledBy = (key: string) => (_: unknown, properties: Properties) => isEnabled(properties, key);
const markedBy = (key: string) => (schema: readonly Field[]) => everyField(schema).some((f) => key in f.metadata);
const hasIdentity = markedBy('delta.identity.start');

const FEATURES = new Map<string, Feature>(
  Object.entries<Feature>({
    appendOnly: { legacy: 2, used: enabledBy('delta.appendOnly') },
    invariants: {
      legacy: 2,
      used: (schema) => everyField(schema).some((field) => !field.nullable || 'delta.invariants' in field.metadata),
    },
    checkConstraints: { legacy: 3, used: (_, properties) => constraintsOf(properties).length > 0 },
    changeDataFeed: { legacy: 4, used: enabledBy('delta.enableChangeDataFeed') },
    generatedColumns: { legacy: 4, used: markedBy('delta.generationExpression') },
    columnMapping: {
      legacy: 5,
      reader: true,
      used: (_, properties) => (properties['delta.columnMapping.mode'] ?? 'none') !== 'none',
    },
    identityColumns: { legacy: 6, used: hasIdentity },
    allowColumnDefaults: { used: markedBy('CURRENT_DEFAULT') },
    clustering: {},
    deletionVectors: { reader: true, used: enabledBy('delta.enableDeletionVectors') },
    domainMetadata: {},
    inCommitTimestamp: { used: enabledBy('delta.enableInCommitTimestamps') },
    timestampNtz: { reader: true, used: (schema) => containsType(schema, 'timestamp_ntz') },
    typeWidening: { reader: true, used: enabledBy('delta.enableTypeWidening') },
    'typeWidening-preview': { reader: true },
    v2Checkpoint: { reader: true, used: (_, properties) => properties['delta.checkpointPolicy'] === 'v2' },
    vacuumProtocolCheck: { reader: true },
    variantType: { reader: true },
    'variantType-preview': { reader: true },
    variantShredding: { reader: true },
    'variantShredding-preview': { reader: true },
  }),
);

function unsupported(table: string, use: 'read' | 'written', features: readonly string[]): PodiumError {
  return new PodiumError(
    'UNSUPPORTED_FEATURE',
    `The table ${table} cannot be ${use}: it needs ${features.join(', ')}, which podium-lake does not support. ` +
      'Nothing was changed. Use an engine that supports it, or drop the feature from the table there.',
    { table, features },
  );
}

/** The features that writers of the table must honour, listed or implied by its version. */
export function featuresOf(protocol: Protocol): string[] {
  if (protocol.minWriterVersion >= 7) return [...(protocol.writerFeatures ?? [])];
  return [...FEATURES].filter(([, { legacy = 7 }]) => legacy <= protocol.minWriterVersion).map(([name]) => name);
}

export function checkProtocolReadable(table: string, { minReaderVersion, readerFeatures }: Protocol): void {
  if (minReaderVersion > 3) throw unsupported(table, 'read', [`reader version ${minReaderVersion}`]);
  const missing = (readerFeatures ?? []).filter((name) => !FEATURES.has(name));
  if (missing.length > 0) throw unsupported(table, 'read', missing);
}

export function checkSchemaReadable(table: string, provider: string, schema: readonly Field[]): void {
  if (provider !== 'parquet') throw unsupported(table, 'read', [`the file format ${provider}`]);
  const change = unsupportedTypeChange(schema);
  if (change) throw unsupported(table, 'read', [change]);
}

export function checkWritable(table: string, protocol: Protocol, schema: readonly Field[]): void {
  if (protocol.minWriterVersion > 7)
    throw unsupported(table, 'written', [`writer version ${protocol.minWriterVersion}`]);
  const missing = featuresOf(protocol).filter((name) => !FEATURES.has(name));
  // These two only bind a writer once a column uses them.
  if (hasIdentity(schema)) missing.push('identityColumns');
  if (containsType(schema, 'variant')) missing.push('variantType');
  if (missing.length > 0) throw unsupported(table, 'written', missing);
}

/** The lowest protocol that serves a table. It is `current` itself if that is enough: a protocol never goes down. */
export function protocolFor(schema: readonly Field[], properties: Properties, current?: Protocol): Protocol {
  // A writer version can imply a feature that the reader version still rules out.
  const present = (current ? featuresOf(current) : []).filter(
    (name) => current?.minReaderVersion !== 1 || !FEATURES.get(name)?.reader,
  );
  const needed = [
    ...[...FEATURES].filter(([, feature]) => feature.used?.(schema, properties)).map(([name]) => name),
    ...Object.keys(properties).flatMap((key) =>
      key.startsWith(FEATURE_PREFIX) ? key.slice(FEATURE_PREFIX.length) : [],
    ),
  ].filter((name) => !present.includes(name) && !present.includes(`${name}-preview`));
  if (current && needed.length === 0) return current;

  const all = [...new Set([...present, ...needed])];
  const forReaders = all.filter((name) => FEATURES.get(name)?.reader);
  const minWriterVersion = Math.max(
    current?.minWriterVersion ?? 2,
    ...all.map((name) => FEATURES.get(name)?.legacy ?? 7),
  );
  const reader = current?.minReaderVersion ?? 1;
  if (minWriterVersion < 7)
    return { minReaderVersion: Math.max(reader, forReaders.length > 0 ? 2 : 1), minWriterVersion };
  if (forReaders.length === 0 && reader < 3) return { minReaderVersion: reader, minWriterVersion, writerFeatures: all };
  return { minReaderVersion: 3, minWriterVersion, readerFeatures: forReaders, writerFeatures: all };
}
