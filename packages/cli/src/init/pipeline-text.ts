import { printable } from '../output/printable.js';
import { counted } from '../output/quantities.js';
import { singular, variableName } from './names.js';
import type { ProposedColumn, ProposedTable } from './propose-table.js';
import { type Reference, referencesOf } from './star-schema.js';

/** A value as TypeScript. Names from the files reach the module only through this, so they stay text. */
function literal(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(literal).join(', ')}]`;
  if (typeof value === 'string') return `'${printable(value.replace(/[\\']/g, '\\$&'))}'`;
  if (typeof value !== 'object' || value === null) return String(value);
  const members = Object.entries(value).map(
    ([key, item]) => `${/^[a-z]\w*$/i.test(key) ? key : literal(key)}: ${literal(item)}`,
  );
  return `{ ${members.join(', ')} }`;
}

/** A table whose files bronze refused. */
export interface UnreadableTable extends Pick<ProposedTable, 'name' | 'intake'> {
  readonly problem: string;
}

const unreadableText = (table: UnreadableTable) =>
  `// Left out. ${printable(table.problem)}\n// export const ${variableName('bronze', table.name)} = ${bronzeText(table)};`;

const bronzeText = ({ name, intake }: ProposedTable | UnreadableTable) =>
  `bronze(${literal(name)}${Object.keys(intake).length > 0 ? `, ${literal(intake)}` : ''})`;

function columnText({ name, call, from, placeholders, note }: ProposedColumn, key: readonly string[]): string {
  const unknown = placeholders.filter((text) => text.toLowerCase() !== 'null');
  const calls = [
    `col.${call}`,
    ...(from === undefined ? [] : [`from(${literal(from)})`]),
    ...(unknown.length === 0 ? [] : [`map(${literal(Object.fromEntries(unknown.map((text) => [text, null])))})`]),
    ...(key.includes(name) ? ['required()'] : []),
  ];
  return `    ${name}: ${calls.join('.')},${note ? ` // ${note}` : ''}`;
}

function silverText(table: ProposedTable): string {
  const { name, key, columns } = table;
  const settings = Object.assign({}, ...columns.map((column) => column.settings));
  const repeats = key?.repeats ? ` // ${counted(key.repeats, 'exact duplicate')} will be merged` : '';
  const lines = [
    `export const ${variableName('silver', name)} = silver(${literal(name)}, {`,
    `  from: ${key ? bronzeText(table) : variableName('bronze', name)},`,
    `  key: ${literal(key?.columns ?? [])},${repeats}`,
    ...Object.entries(settings).map(([option, value]) => `  ${option}: ${literal(value)},`),
    '  columns: {',
    ...columns.map((column) => columnText(column, key?.columns ?? [])),
    '  },',
    '});',
  ];
  if (key) return lines.join('\n');
  return [
    `export const ${variableName('bronze', name)} = ${bronzeText(table)};`,
    '',
    '// No columns tell these rows apart. Choose a key, remove the slashes, and add the table to the pipeline.',
    ...lines.map((line) => `// ${line}`),
  ].join('\n');
}

function goldText(kind: 'dimension' | 'fact', prefix: string, table: ProposedTable, option: string): string {
  return [
    `export const ${variableName(prefix, table.name)} = ${kind}(${literal(`${prefix}_${table.name}`)}, {`,
    `  from: ${variableName('silver', table.name)},`,
    `  key: ${literal(table.key?.columns)},`,
    `  ${option},`,
    '});',
  ].join('\n');
}

function lookupText({ to, key, column }: Reference): string {
  const dimension = variableName('dim', to.name);
  return key === column ? dimension : `{ dimension: ${dimension}, on: ${literal({ [key]: column })} }`;
}

/** A pipeline module: a silver table for each raw one, and a star schema where they refer to each other. */
export function pipelineText(tables: readonly ProposedTable[], unreadable: readonly UnreadableTable[]): string {
  const references = referencesOf(tables);
  const dimensions = tables.filter((table) => references.some(({ to }) => to === table));
  const facts = tables.filter((table) => references.some(({ from }) => from === table));
  const lookups = (table: ProposedTable) => references.filter(({ from }) => from === table).map(lookupText);
  const names = [
    ...tables.map(({ name, key }) => variableName(key ? 'silver' : 'bronze', name)),
    ...dimensions.map(({ name }) => variableName('dim', name)),
    ...facts.map(({ name }) => variableName('fact', name)),
  ];
  const imports = ['bronze', 'col', ...(references.length > 0 ? ['dimension', 'fact'] : []), 'pipeline', 'silver'];
  return `${[
    '// Proposed by `podium init`. Check each key: of the rows that share one, only the newest is kept.\n' +
      `import { ${imports.join(', ')} } from 'podium-lake';`,
    ...tables.map(silverText),
    ...unreadable.map(unreadableText),
    ...dimensions.map((table) =>
      goldText('dimension', 'dim', table, `surrogate: ${literal(`${singular(table.name)}_sk`)}`),
    ),
    ...facts.map((table) => goldText('fact', 'fact', table, `lookups: [${lookups(table).join(', ')}]`)),
    `export default pipeline(\n${names.map((name) => `  ${name},\n`).join('')});`,
  ].join('\n\n')}\n`;
}
