import { parseArgs } from 'node:util';
import type { Ask } from 'podium-lake/f1';

const dashed = (name: string) => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

/** Reads `--lake`, `--format table|json` and a question's own flags from the script's arguments. */
export function commandLine<Options, Row>({ question }: Ask<Options, Row>) {
  const flags = Object.entries(question.flags);
  const usage = [
    `${question.summary}. ${question.help}`,
    '  --lake DIR  The lake to ask (default: lake)',
    '  --format table|json',
    ...flags.map(([name, { description }]) => `  --${dashed(name)}  ${description}`),
  ].join('\n');
  const kinds = flags.map(([name, { type }]) => [dashed(name), { type: type === 'boolean' ? type : 'string' }]);

  let values: Record<string, unknown>;
  try {
    const options = { lake: { type: 'string' }, format: { type: 'string' }, help: { type: 'boolean' } };
    values = parseArgs({ options: { ...options, ...Object.fromEntries(kinds) } }).values;
  } catch (error) {
    return refuse(`${(error as Error).message}\n\n${usage}`);
  }
  const { lake = 'lake', format = 'table', help } = values;
  if (format !== 'table' && format !== 'json') refuse(`There is no format ${format}.\n\n${usage}`);
  if (help) {
    console.log(usage);
    process.exit(0);
  }

  const given = flags.map(([name, { type }]) => {
    const value = values[dashed(name)];
    return [name, type === 'number' && /^\d+$/.test(String(value)) ? Number(value) : value];
  });
  return {
    location: String(lake),
    options: Object.fromEntries(given) as Options,
    print: (rows: readonly Row[]) => (format === 'json' ? console.log(JSON.stringify(rows)) : console.table(rows)),
  };
}

function refuse(message: string): never {
  console.error(message);
  process.exit(2);
}
