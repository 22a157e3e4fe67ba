import type { DataType, Row } from '@podium-lake/core';

/** A column of a printed result. A table's `Field` is one. */
export interface ResultColumn {
  readonly name: string;
  readonly type?: DataType;
  /** How the table format, which is for people, shows it. The other formats give the plain value. */
  readonly display?:
    | 'hidden'
    | {
        readonly heading?: string;
        text?(value: never): string;
        /** Stands for NULL. */
        readonly blank?: string;
      };
}

/** A way to write rows as text, batch by batch. */
export interface Format {
  rows(batch: readonly Row[], first: boolean): string | Promise<string>;
  readonly end?: string;
}
