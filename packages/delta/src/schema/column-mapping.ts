/** Names in data files that outlive renames: PROTOCOL.md, "Column Mapping". */
import { randomUUID } from 'node:crypto';
import { PodiumError } from '../errors.js';
import { everyField, mapStructs } from './fields.js';
import type { Field } from './types.js';

export type MappingMode = 'none' | 'name' | 'id';

const ID = 'delta.columnMapping.id';
const PHYSICAL_NAME = 'delta.columnMapping.physicalName';

export function columnId(field: Field): number | undefined {
  return field.metadata[ID] as number | undefined;
}

/** The fields, nested ones too, under other names. */
export function renameFields(fields: readonly Field[], nameOf: (field: Field) => string): Field[] {
  return fields.map((field) => ({
    ...field,
    name: nameOf(field),
    type: mapStructs(field.type, (nested) => renameFields(nested, nameOf)),
  }));
}

export function physicalFields(fields: readonly Field[], table: string): Field[] {
  return renameFields(fields, ({ name, metadata }) => {
    const physicalName = metadata[PHYSICAL_NAME];
    if (typeof physicalName === 'string') return physicalName;
    throw new PodiumError('CORRUPT_LOG', `The table ${table} maps its columns, but ${name} has no physical name.`, {
      table,
      column: name,
    });
  });
}

/** The fields without the ids and physical names of whichever table they came from. */
export function withoutMapping(fields: readonly Field[]): Field[] {
  return fields.map((field) => {
    const { [ID]: _id, [PHYSICAL_NAME]: _name, ...metadata } = field.metadata;
    return { ...field, metadata, type: mapStructs(field.type, withoutMapping) };
  });
}

/**
 * Gives each field that lacks them an id and a physical name. `keepNames` is for a table that turns mapping on:
 * its files already hold the columns under their present names.
 */
export function assignMapping(fields: readonly Field[], lastId: number, keepNames: boolean) {
  let maxColumnId = Math.max(lastId, ...everyField(fields).map((field) => columnId(field) ?? 0));
  const assign = (level: readonly Field[]): Field[] =>
    level.map((field) => {
      const metadata = {
        ...field.metadata,
        [ID]: columnId(field) ?? ++maxColumnId,
        [PHYSICAL_NAME]: field.metadata[PHYSICAL_NAME] ?? (keepNames ? field.name : `col-${randomUUID()}`),
      };
      return { ...field, metadata, type: mapStructs(field.type, assign) };
    });
  return { fields: assign(fields), maxColumnId };
}
