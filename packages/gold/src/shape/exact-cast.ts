import { type DataType, decimalOf, raise, type Sql, sql } from '@podium-lake/core';

const isWhole = (type: DataType) => type === 'integer' || type === 'long' || type === 'short' || type === 'byte';
const scaleOf = (type: DataType) => (isWhole(type) ? 0 : decimalOf(type)?.scale);

/** A cast that fails where the engine would round. `from` is undefined when the value's type is not known. */
export function exactCast(value: Sql, from: DataType | undefined, to: DataType, column: string): Sql {
  if (from === to) return value;
  const cast = sql.cast(value, to);
  const scale = scaleOf(to);
  const sourceScale = from && scaleOf(from);
  if (scale === undefined || from === 'boolean' || (sourceScale !== undefined && sourceScale <= scale)) return cast;
  const message = sql`concat(${`${column} is declared ${to}, which cannot hold `}, ${sql.cast(value, 'string')},
    '. Round it in the query, or declare a wider type.')`;
  const exact = from && from !== 'string' ? value : sql.cast(value, 'double');
  const rounded = from && from !== 'string' ? cast : sql.cast(cast, 'double');
  return sql`case when ${rounded} <> ${exact} then ${raise(message)} else ${cast} end`;
}
