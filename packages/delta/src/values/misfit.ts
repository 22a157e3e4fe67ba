import { inspect } from 'node:util';
import { PodiumError } from '../errors.js';

/** A value that its column cannot hold. It gathers its path on the way out of nested values. */
export class Misfit {
  private path = '';

  constructor(
    private readonly value: unknown,
    private readonly reason: string,
    /** Where in a batch of values it is, when a column is checked as a whole. */
    public position = 0,
  ) {}

  /** Adds a step to the path of a misfit, and passes anything else through. */
  static within(error: unknown, step: string | number): unknown {
    if (error instanceof Misfit) error.path = (typeof step === 'number' ? `[${step}]` : `.${step}`) + error.path;
    return error;
  }

  /** The error for the user; rows count from 1. */
  static atRow(error: unknown, firstRow: number): unknown {
    if (!(error instanceof Misfit)) return error;
    const row = firstRow + error.position;
    const column = error.path.slice(1);
    const shown = inspect(error.value, { depth: 1, maxStringLength: 80, maxArrayLength: 5, breakLength: Infinity });
    return new PodiumError(
      'INVALID_VALUE',
      `Row ${row}${column && `, column ${column}`}: ${shown} ${error.reason}. Nothing was written.`,
      { row, column, value: error.value },
    );
  }
}
