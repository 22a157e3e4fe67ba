/**
 * Spark 4.0 and Databricks store a variant as a plain struct of two binaries, without Parquet's annotation, and DuckDB
 * would give that struct as the value: PROTOCOL.md, "Variant data in Parquet".
 */
import { containsType, nullableField } from '../schema/fields.js';
import type { DataType } from '../schema/types.js';
import { mapElements, mapEntries, member, rebuildStruct } from '../sql/nested.js';
import { type Sql, sql } from '../sql/sql.js';

function decode(value: Sql): Sql {
  const part = (name: string) => sql`variant_extract(${value}, ${name})`;
  return sql`case
    when not regexp_full_match(variant_typeof(${value}), 'OBJECT\(((metadata|value|typed_value)(, )?)+\)') then ${value}
    when variant_typeof(${part('metadata')}) is distinct from 'BLOB' then ${value}
    when variant_typeof(${value}) like '%typed_value%'
      then error('A shredded variant without the VARIANT annotation cannot be read.')
    else variant_bytes_to_variant(cast(${part('metadata')} as blob) || cast(${part('value')} as blob)) end`;
}

/** A stored value with every variant in it decoded. */
export function decodeVariants(value: Sql, type: DataType): Sql {
  if (typeof type === 'string') return type === 'variant' ? decode(value) : value;
  if (!containsType([nullableField('', type)], 'variant')) return value;
  if (type.type === 'array') return mapElements(value, (element) => decodeVariants(element, type.elementType));
  if (type.type === 'struct') {
    return rebuildStruct(value, type.fields, (field) => decodeVariants(member(value, field.name), field.type));
  }
  return mapEntries(
    value,
    (key) => key,
    (entry) => decodeVariants(entry, type.valueType),
  );
}
