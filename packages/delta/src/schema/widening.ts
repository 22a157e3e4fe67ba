/** The type changes that need no rewrite: PROTOCOL.md, "Type Widening". */
import { everyField } from './fields.js';
import { type DataType, decimalOf, type Field } from './types.js';

const TYPE_CHANGES = 'delta.typeChanges';
const INTEGERS: readonly DataType[] = ['byte', 'short', 'integer', 'long'];

export interface TypeChange {
  readonly fromType: DataType;
  readonly toType: DataType;
  /** Where in a map or array the change is, such as `value.element`. */
  readonly fieldPath?: string;
}

export function isInteger(type: DataType): boolean {
  return INTEGERS.includes(type);
}

/** Whether `to` is another type that holds every value of `from`. */
export function isWidening(from: DataType, to: DataType): boolean {
  if (from === to) return false;
  if (isInteger(from) && isInteger(to)) return INTEGERS.indexOf(from) < INTEGERS.indexOf(to);
  if (to === 'double') return from === 'float' || (isInteger(from) && from !== 'long');
  if (to === 'timestamp_ntz') return from === 'date';
  const narrow = isInteger(from) ? { precision: from === 'long' ? 20 : 10, scale: 0 } : decimalOf(from);
  const wide = decimalOf(to);
  if (!narrow || !wide) return false;
  return wide.scale >= narrow.scale && wide.precision - wide.scale >= narrow.precision - narrow.scale;
}

function changesOf(field: Field): TypeChange[] {
  const changes = field.metadata[TYPE_CHANGES];
  return Array.isArray(changes) ? changes : [];
}

/** The field with a new type and a record of what was widened. */
export function widened(field: Field, type: DataType, changes: readonly TypeChange[]): Field {
  if (changes.length === 0) return { ...field, type };
  return { ...field, type, metadata: { ...field.metadata, [TYPE_CHANGES]: [...changesOf(field), ...changes] } };
}

/** A recorded change that the protocol does not allow, in words. */
export function unsupportedTypeChange(schema: readonly Field[]): string | undefined {
  for (const field of everyField(schema)) {
    const change = changesOf(field).find(({ fromType, toType }) => !isWidening(fromType, toType));
    if (change) return `typeWidening of ${field.name} from ${change.fromType} to ${change.toType}`;
  }
  return undefined;
}

/** Whether older files may hold the field, or a part of it, in a narrower type. */
export function wasWidened(field: Field): boolean {
  return everyField([field]).some((part) => changesOf(part).length > 0);
}
