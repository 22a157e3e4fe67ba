import { findField } from './fields.js';
import type { DataType, Field } from './types.js';
import { isWidening, type TypeChange, widened } from './widening.js';

/**
 * The table's fields followed by those that only the incoming data has, at every depth. With `widen`, a column
 * also takes the incoming type where that is wider. Any other difference is left for the write to cast or refuse.
 */
export function mergeFields(existing: readonly Field[], incoming: readonly Field[], widen: boolean): Field[] {
  const kept = existing.map((field) => {
    const other = findField(incoming, field.name);
    if (!other) return field;
    const changes: TypeChange[] = [];
    const merge = (from: DataType, to: DataType, path: readonly string[]): DataType => {
      if (from === 'void') return to;
      if (typeof from === 'string' || typeof to === 'string') {
        if (!widen || !isWidening(from, to)) return from;
        changes.push({ fromType: from, toType: to, fieldPath: path.join('.') || undefined });
        return to;
      }
      if (from.type === 'struct' && to.type === 'struct') {
        return { type: 'struct', fields: mergeFields(from.fields, to.fields, widen) };
      }
      if (from.type === 'array' && to.type === 'array') {
        return { ...from, elementType: merge(from.elementType, to.elementType, [...path, 'element']) };
      }
      if (from.type !== 'map' || to.type !== 'map') return from;
      const keyType = merge(from.keyType, to.keyType, [...path, 'key']);
      return { ...from, keyType, valueType: merge(from.valueType, to.valueType, [...path, 'value']) };
    };
    return widened(field, merge(field.type, other.type, []), changes);
  });
  const added = incoming.filter((field) => !findField(existing, field.name));
  return [...kept, ...added.map((field) => ({ ...field, nullable: true }))];
}

/**
 * Whether files written with the `earlier` physical type give their true values when read as the `later` one.
 * `mayDrop` allows the later one to lack fields.
 */
export function isReadableAs(earlier: DataType, later: DataType, mayDrop: boolean): boolean {
  const fits = (one: DataType, other: DataType) => isReadableAs(one, other, mayDrop);
  if (typeof earlier === 'string' || typeof later === 'string') {
    return earlier === later || earlier === 'void' || isWidening(earlier, later);
  }
  if (earlier.type === 'struct' && later.type === 'struct') {
    return earlier.fields.every((field) => {
      const successor = findField(later.fields, field.name);
      return successor ? fits(field.type, successor.type) : mayDrop;
    });
  }
  if (earlier.type === 'array' && later.type === 'array') return fits(earlier.elementType, later.elementType);
  if (earlier.type !== 'map' || later.type !== 'map') return false;
  return fits(earlier.keyType, later.keyType) && fits(earlier.valueType, later.valueType);
}
