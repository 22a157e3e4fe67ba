import {
  Column,
  type Columns,
  type Field,
  field,
  invalidDefinition,
  isTable,
  type Job,
  Sql,
  sql,
  type Table,
} from '@podium-lake/core';
import { exactCast } from './exact-cast.js';
import type { From } from './gold-options.js';

const AUDIT_COLUMN = 'processing_timestamp';

/** The columns that a gold table takes from a table or a SELECT. */
export class Projection {
  readonly query: Sql;
  readonly source: Table | undefined;
  private readonly declared: Columns;
  /** Undefined for all of the source's. */
  readonly names: readonly string[] | undefined;

  constructor(
    private readonly id: string,
    from: From,
    readonly key: readonly string[],
    choice: readonly string[] | Columns | undefined,
  ) {
    if (!isTable(from) && !(from instanceof Sql))
      throw invalidDefinition(id, 'it must be made from a table or a sql`select …`.');
    this.source = isTable(from) ? from : undefined;
    this.query = from instanceof Sql ? from : sql`select * from ${from} _t`;
    this.declared = choice && !Array.isArray(choice) ? (choice as Columns) : {};
    const chosen = choice && (Array.isArray(choice) ? (choice as string[]) : Object.keys(choice));
    this.names = chosen && [...key.filter((name) => !chosen.includes(name)), ...chosen];
    const mapped = Object.keys(this.declared).find((name) => this.declared[name]?.spec.mapping);
    if (mapped) throw invalidDefinition(id, `${mapped} has .map(), which is for raw text in silver. Use .as() here.`);
  }

  /** The tables that it reads. */
  inputs(): Table[] {
    const expressions = Object.values(this.declared).flatMap(({ spec }) => spec.expression ?? []);
    return [...new Set([this.query, ...expressions].flatMap((each) => each.references()))].filter(isTable);
  }

  /** The columns known before a build. Those of the source bring their type and description, not their rules. */
  columns(): Columns {
    const inherited = this.source?.columns ?? {};
    const names = this.names ?? Object.keys(inherited).filter((name) => name !== AUDIT_COLUMN);
    return Object.fromEntries(
      names.flatMap((name) => {
        const spec = inherited[name]?.spec;
        const column = this.declared[name] ?? (spec && new Column({ type: spec.type, description: spec.description }));
        return column ? [[name, column]] : [];
      }),
    );
  }

  /** Whether the source's own key guarantees that of the table. */
  get keepsKey(): boolean {
    const sourceKey = this.source?.key ?? [];
    const kept = (name: string) => {
      const { from, expression, type } = this.declared[name]?.spec ?? {};
      return (
        this.key.includes(name) && !from && !expression && (!type || type === this.source?.columns[name]?.spec.type)
      );
    };
    return sourceKey.length > 0 && sourceKey.every(kept);
  }

  /** A column's value over the source's columns, before any cast. */
  valueOf(name: string): Sql {
    const spec = this.declared[name]?.spec;
    const values = spec?.expression ? [sql`(${spec.expression})`] : (spec?.from ?? [name]).map((each) => sql.id(each));
    if (spec?.default !== undefined) values.push(sql.cast(spec.default, spec.type));
    return values.length === 1 ? (values[0] as Sql) : sql`coalesce(${values})`;
  }

  /**
   * Settles the types. `rows` has the fields and, under the aliases of `extra`, further columns of the table or its
   * source. `query` stands in for the source.
   */
  async bind(job: Job, extra: Readonly<Record<string, string>> = {}, source = this.source) {
    const query = source ? sql`select * from ${source} _t` : this.query;
    const available = source ? job.fieldsOf(source) : await job.describe(query);
    const typeOf = (name: string) => {
      const found = available.find((each) => each.name.toLowerCase() === name.toLowerCase());
      if (found) return found.type;
      const known = available.map((each) => each.name).join(', ');
      throw invalidDefinition(this.id, `${source?.id ?? 'its query'} has no column ${name}. It has ${known}.`, {
        column: name,
      });
    };
    const described = this.columns();
    const typed = (name: string): { field: Field; value: Sql } => {
      const spec = this.declared[name]?.spec;
      const [first, ...others] = spec?.expression ? [] : (spec?.from ?? [name]).map(typeOf);
      const from = others.length === 0 ? first : undefined;
      const type = spec?.type ?? typeOf(name);
      const value = exactCast(this.valueOf(name), from, type, name);
      return { field: field(name, type, described[name]?.spec.description), value };
    };
    const own = source === this.source ? available : job.fieldsOf(this.source as Table);
    const names = this.names ?? own.map(({ name }) => name).filter((name) => !source || name !== AUDIT_COLUMN);
    const missing = this.key.find((name) => !names.includes(name));
    if (missing)
      throw invalidDefinition(this.id, `its key has ${missing}, which is not among ${names.join(', ')}.`, {
        column: missing,
      });

    const columns = [...names.map((name) => [name, name] as const), ...Object.entries(extra)];
    const select = columns.map(([alias, name]) => sql`${typed(name).value} as ${sql.id(alias)}`);
    return {
      fields: names.map((name) => typed(name).field),
      typeOf: (name: string) => typed(name).field.type,
      // The plain column shows that this SELECT aggregates nothing, when it is traced.
      rows: sql`select ${select}, ${sql.id('_s', available[0]?.name ?? '')} as _plain from (
${query}
) _s`,
    };
  }
}
