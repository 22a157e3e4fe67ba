import { type Field, PodiumError, type Row, type Sql } from '@podium-lake/core';
import { checkWholeNumber, invalidOption } from '../invalid-option.js';

/** What a question is asked of: a `Lakehouse`, or one of its views. */
export interface Queryable {
  query(query: Sql): Promise<{ readonly fields: readonly Field[]; readonly rows: Row[] }>;
}

/** An option of a question. Numbers are whole. */
export interface QuestionFlag {
  readonly type: 'number' | 'string' | 'boolean';
  readonly description: string;
  readonly default?: number | string | boolean;
  /** The smallest number allowed; 0 unless given. */
  readonly min?: number;
}

/** A question as data, from which a command line or a report can be generated. */
export interface Question {
  readonly name: string;
  readonly summary: string;
  /** The definition and its caveats. */
  readonly help: string;
  readonly flags: Readonly<Record<string, QuestionFlag>>;
  /** Checks the options, applies their defaults and answers. Every number in the rows is a plain number. */
  run(lake: Queryable, options?: Readonly<Record<string, unknown>>): ReturnType<Queryable['query']>;
}

/** A question as a typed function. */
export interface Ask<Options, R> {
  (lake: Queryable, options?: Options): Promise<R[]>;
  readonly question: Question;
}

type Flags = Readonly<Record<string, QuestionFlag>>;
type ValueOf<Flag extends QuestionFlag> = { number: number; string: string; boolean: boolean }[Flag['type']];
type Given<F extends Flags> = { readonly [Name in keyof F]?: ValueOf<F[Name]> | undefined };
type Settled<F extends Flags> = {
  readonly [Name in keyof F]: F[Name] extends { default: unknown } ? ValueOf<F[Name]> : ValueOf<F[Name]> | undefined;
};

interface Definition<F extends Flags> extends Pick<Question, 'name' | 'summary' | 'help'> {
  readonly flags: F;
  query(options: Settled<F>, lake: Queryable): Sql | Promise<Sql>;
}

/** Makes a question's function and its registry entry from one definition. */
export function question<const F extends Flags, R>({ query, ...about }: Definition<F>): Ask<Given<F>, R> {
  const run: Question['run'] = async (lake, options = {}) =>
    lake.query(await query(settle(about.name, about.flags, options), lake));
  const ask = async (lake: Queryable, options?: Given<F>) => (await run(lake, options)).rows as R[];
  return Object.assign(ask, { question: { ...about, run } });
}

function settle<F extends Flags>(name: string, flags: F, options: Readonly<Record<string, unknown>>): Settled<F> {
  const unknown = Object.keys(options).find((option) => options[option] !== undefined && !Object.hasOwn(flags, option));
  if (unknown !== undefined) {
    throw new PodiumError(
      'INVALID_OPTION',
      `The question ${name} has no option ${unknown}. It takes: ${Object.keys(flags).join(', ') || 'none'}.`,
      { question: name, option: unknown },
    );
  }
  const settled = Object.entries(flags).map(([option, flag]) => {
    const value = options[option] ?? flag.default;
    if (flag.type === 'number') checkWholeNumber(option, value, flag.min ?? 0);
    else if (value !== undefined && typeof value !== flag.type) throw invalidOption(option, value, `a ${flag.type}`);
    return [option, value];
  });
  return Object.fromEntries(settled);
}
