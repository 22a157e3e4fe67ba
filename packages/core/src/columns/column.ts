import { type DataType, type Field, recogniseAcrossCopies, type Sql, type SqlValue } from '@podium-lake/delta';

/** All that is declared about a column. */
export interface ColumnSpec {
  readonly type: DataType;
  readonly required?: boolean;
  readonly description?: string;
  readonly from?: readonly string[];
  readonly expression?: Sql;
  readonly default?: SqlValue;
  readonly mapping?: Readonly<Record<string, string | null>>;
  /** How silver reads the text, where the type alone does not say. */
  readonly reading?: 'verbatim' | 'duration' | EpochUnit;
  readonly sometimesAbsent?: boolean;
}

/** What a number counts since 1970-01-01 UTC. */
export type EpochUnit = 'seconds' | 'milliseconds' | 'microseconds';

/** A column's declaration, made with {@link col}. `Value` is what its rows hold in JavaScript. */
export class Column<Value = unknown> {
  /** Carries the type only. */
  declare readonly value: Value;

  constructor(readonly spec: ColumnSpec) {}

  private with<Next = Value>(change: Partial<ColumnSpec>): Column<Next> {
    return new Column<Next>({ ...this.spec, ...change });
  }

  /** A row with no value here is a bad row. */
  required(): Column<NonNullable<Value>> {
    return this.with({ required: true });
  }

  /** Some files do not have this field at all, and silver need not warn of it. */
  sometimesAbsent(): Column<Value> {
    return this.with({ sometimesAbsent: true });
  }

  /** What the column means. It is stored with the table and shown in the catalog. */
  describe(description: string): Column<Value> {
    return this.with({ description });
  }

  /**
   * Where the value comes from, if not from a field of the column's own name. The first name that has a value
   * wins, and in silver a dot reaches into nested JSON.
   */
  from(...names: [string, ...string[]]): Column<Value> {
    return this.with({ from: names });
  }

  /** Computes the value from other columns. */
  as(expression: Sql): Column<Value> {
    return this.with({ expression });
  }

  /** The value that stands in for NULL. */
  default(value: NonNullable<Value> & SqlValue): Column<NonNullable<Value>> {
    return this.with({ default: value });
  }

  /** Replaces these raw spellings before the cast, in silver. Others pass unchanged. */
  map(mapping: Readonly<Record<string, string | null>>): Column<Value> {
    return this.with({ mapping });
  }
}

recogniseAcrossCopies(Column, 'Column');

/** Columns by name. */
export type Columns = Readonly<Record<string, Column>>;

/** The row that columns declare. */
export type RowOfColumns<Declared extends Columns> = { -readonly [Name in keyof Declared]: Declared[Name]['value'] };

/** A stored column. All are nullable in Delta: `required` is a rule, so that a bad row can be set aside. */
export function field(name: string, type: DataType, description?: string): Field {
  return { name, type, nullable: true, metadata: description ? { comment: description } : {} };
}

/** How declared columns are stored. */
export function fieldsOf(columns: Columns): Field[] {
  return Object.entries(columns).map(([name, { spec }]) => field(name, spec.type, spec.description));
}
