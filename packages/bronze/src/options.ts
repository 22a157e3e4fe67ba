import { fieldKey, invalidDefinition, type Rule, validateRules } from '@podium-lake/core';
import { DEFAULT_LIMITS, type Limits } from './limits.js';

/** Settings for files that cannot be read without help. Each is detected when it is left out. */
export interface ReadOptions {
  /** The names of the fields, in order, for files that have no header. A file that has one may still come. */
  readonly columns?: readonly string[];
  /** Whether the first row is a header. With `columns`, true replaces the names in it. */
  readonly header?: boolean;
  /** How many lines stand above the table. */
  readonly skipLines?: number;
  readonly delimiter?: string;
  /** What encloses a field that holds the delimiter or a line break; false if quotes are plain text. */
  readonly quote?: string | false;
  /** What precedes a quote inside quotes. */
  readonly escape?: string;
  /** The code page of files that are not Unicode, such as 'windows-1250' or 'shift_jis'. */
  readonly encoding?: string;
  /** The sheet of a workbook to read. */
  readonly sheet?: string;
  /** The dotted path of the array of records inside a JSON document; '' makes the document itself the record. */
  readonly recordsAt?: string;
}

/** How a bronze table finds and reads its files. */
export interface BronzeOptions extends ReadOptions {
  /** Other names of its files or folders. A pattern such as `t.csv`, `t_*` or `eu/t` replaces the table's own name. */
  readonly files?: string | readonly string[];
  readonly description?: string;
  /** Rules on the text of each new batch. Bronze sets no row aside, so they `warn` or `fail`. */
  readonly expect?: readonly Rule[];
  readonly limits?: Partial<Limits>;
}

type Check = readonly [isValid: (value: unknown) => boolean, expected: string];

const isName = (value: unknown) => typeof value === 'string' && value.trim() !== '';
const isNames = (value: unknown) => Array.isArray(value) && value.length > 0 && value.every(isName);
const isCharacter = (value: unknown) => typeof value === 'string' && /^[^\P{ASCII}\r\n\0]$/u.test(value);
const isLimit = ([name, value]: [string, unknown]) => name in DEFAULT_LIMITS && typeof value === 'number' && value > 0;
const text: Check = [(value) => typeof value === 'string', 'text'];

const READ_CHECKS: Record<keyof ReadOptions, Check> = {
  columns: [
    (value) => isNames(value) && new Set((value as string[]).map(fieldKey)).size === (value as string[]).length,
    'a list of distinct names',
  ],
  header: [(value) => typeof value === 'boolean', 'true or false'],
  skipLines: [(value) => Number.isInteger(value) && (value as number) >= 0, 'a whole number'],
  delimiter: [(value) => isCharacter(value) && value !== '"', 'one ASCII character'],
  quote: [(value) => value === false || isCharacter(value), 'one ASCII character, or false'],
  escape: [isCharacter, 'one ASCII character'],
  encoding: [isName, "a name such as 'windows-1250'"],
  sheet: [isName, 'the name of a sheet'],
  recordsAt: text,
};

const CHECKS: Record<string, Check> = {
  ...READ_CHECKS,
  files: [(value) => isName(value) || isNames(value), 'a name or a list of names'],
  description: text,
  expect: [
    (value) => Array.isArray(value) && value.every((rule) => rule?.onFail !== 'quarantine'),
    "a list of rules with onFail 'warn' or 'fail'. Bronze keeps every row, so put a rule that quarantines on a silver table",
  ],
  limits: [
    (value) => typeof value === 'object' && value !== null && Object.entries(value).every(isLimit),
    `positive numbers for any of ${Object.keys(DEFAULT_LIMITS).join(', ')}`,
  ],
};

export function checkOptions(table: string, options: BronzeOptions): void {
  for (const [name, value] of Object.entries(options)) {
    const check = CHECKS[name];
    if (!check) throw invalidDefinition(table, `it has no option ${name}. Use ${Object.keys(CHECKS).join(', ')}.`);
    if (value !== undefined && !check[0](value)) throw invalidDefinition(table, `${name} must be ${check[1]}.`);
  }
  validateRules(table, options.expect ?? []);
  if (options.header === false && !options.columns) {
    throw invalidDefinition(table, 'with header: false, name the fields in columns.');
  }
}

/** The options that decide how a file is read, in a fixed order. */
export function readOptionEntries(options: ReadOptions): [string, unknown][] {
  const names = Object.keys(READ_CHECKS).sort() as (keyof ReadOptions)[];
  return names.filter((name) => options[name] !== undefined).map((name) => [name, options[name]]);
}
