import { PodiumError } from '@podium-lake/core';
import type { Session } from './session.js';

/** A flag or a positional argument. Its key is in camelCase, and is typed in kebab-case. */
export interface Flag {
  /**
   * A `count` is a whole number and a `number` any, neither below zero. A `list` takes several words, with spaces or
   * commas between them; a `repeated` flag takes one value each time that it is given.
   */
  readonly type: 'string' | 'count' | 'number' | 'boolean' | 'list' | 'repeated';
  readonly description: string;
  readonly choices?: readonly string[];
  readonly default?: string | number | boolean | undefined;
  readonly required?: boolean;
}

export type Flags = Readonly<Record<string, Flag>>;

interface ValueByType {
  string: string;
  count: number;
  number: number;
  boolean: boolean;
  list: string[];
  repeated: string[];
}

type Given<F extends Flag> = F extends { choices: readonly (infer Choice)[] } ? Choice : ValueByType[F['type']];

/** The parsed values of some flags. */
export type Values<Declared extends Flags> = {
  [Name in keyof Declared]: Declared[Name] extends { required: true } | { default: string | number | boolean }
    ? Given<Declared[Name]>
    : Given<Declared[Name]> | undefined;
};

interface Described {
  readonly name: string;
  readonly summary: string;
  /** Paragraphs for its own help page. */
  readonly help?: string;
  /** Command lines, each with what it does. */
  readonly examples?: readonly (readonly [string, string])[];
}

/** Something that `podium` does. Commands are plain data, so that help, parsing and the flag snapshot agree. */
export interface Command<Positionals extends Flags = Flags, Options extends Flags = Flags> extends Described {
  readonly positionals?: Positionals;
  readonly flags?: Options;
  /** It watches `session.signal` and winds down by itself. Any other command is cut short by Ctrl-C. */
  readonly stopsItself?: boolean;
  /** Resolves to the exit code, or to nothing for success. */
  run(values: Values<Positionals> & Values<Options>, session: Session): Promise<number | undefined>;
}

/** Commands under one word, such as `podium table`. */
export interface CommandGroup extends Described {
  /** Called only when the group is named, so that other commands do not pay for loading them. */
  commands(): Promise<readonly Command[]>;
  /** What the word alone does. Without it, a command must follow. */
  alone?(session: Session): Promise<undefined>;
  /** Throws an error that says more than "unknown command". */
  refuse?(name: string): Promise<unknown>;
}

/** Declares a command, with the types of its values inferred from its flags. */
export function command<
  const Positionals extends Flags = Record<never, Flag>,
  const Options extends Flags = Record<never, Flag>,
>(declaration: Command<Positionals, Options>): Command {
  return declaration as unknown as Command;
}

/** The error for a command line that makes no sense. It ends in exit code 2. */
export function wrongUsage(message: string): PodiumError {
  return new PodiumError('WRONG_USAGE', message);
}

/** A flag's name as it is typed. */
export function kebab(key: string): string {
  return key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}
