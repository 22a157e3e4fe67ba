/** A field as a column name, in any script: `driverId` and `Driver ID` become `driver_id`. */
export function snakeCase(text: string): string {
  const words = text
    .normalize('NFKC')
    .replace(/([\p{Ll}\d])(\p{Lu})|(\p{Lu})(\p{Lu}\p{Ll}{2})/gu, '$1$3 $2$4')
    .toLowerCase()
    .match(/[\p{Ll}\p{Lo}\d][\p{Ll}\p{Lo}\p{Mn}\p{Mc}\d]*/gu);
  const name = words?.join('_') ?? 'field';
  return /^\d/.test(name) ? `field_${name}` : name;
}

/** `order_items` as a TypeScript name, after a prefix that keeps it from being a keyword: `silverOrderItems`. */
export function variableName(prefix: string, name: string): string {
  return prefix + name.replace(/(?:^|_)([a-z])/g, (_match, letter: string) => letter.toUpperCase());
}

/** A table's name for one of its rows. It need only be right for plain English plurals. */
export function singular(table: string): string {
  return table
    .replace(/ies$/, 'y')
    .replace(/(ss|x|ch|sh|tus)es$/, '$1')
    .replace(/(?<![su])s$/, '');
}

/** The column that would hold a table's own id: `customer_id` in `customers`. */
export const ownIdOf = (table: string): string => `${singular(table)}_id`;

/** The name, with a number after it if it is taken. It is then taken too. */
export function claim(name: string, taken: Set<string>): string {
  let free = name;
  for (let number = 2; taken.has(free); number++) free = `${name}_${number}`;
  taken.add(free);
  return free;
}
