import { type Database, type Sql, sql } from '@podium-lake/delta';

/** A relation under the name that a query's text uses for it, such as `['gold', 'dim_drivers']`. */
export interface NamedRelation {
  readonly name: readonly string[];
  readonly relation: Sql;
}

const turns = new WeakMap<Database, Promise<unknown>>();

/**
 * Starts a query while its tables exist as views. Views belong to the whole database, and two queries can mean
 * different runs by one name, so they take turns. A query that has begun no longer needs them.
 */
export function withViews<T>(database: Database, views: readonly NamedRelation[], start: () => Promise<T>): Promise<T> {
  if (views.length === 0) return start();
  const each = (statement: (view: NamedRelation) => Sql) => database.run(sql.join(views.map(statement), ';'));
  const turn = (turns.get(database) ?? Promise.resolve()).then(async () => {
    try {
      await each(
        ({ name, relation }) => sql`
          create schema if not exists ${sql.id(name.length > 1 ? (name[0] as string) : 'main')};
          create or replace view ${sql.id(...name)} as select * from ${relation} _t`,
      );
      return await start();
    } finally {
      await each(({ name }) => sql`drop view if exists ${sql.id(...name)}`);
    }
  });
  turns.set(
    database,
    turn.catch(() => {}),
  );
  return turn;
}

/** Every word of a query and every pair of words around a dot, in lower case. Words in strings do no harm. */
export function namesIn(text: string): { alone: Set<string>; qualified: Set<string> } {
  const names = { alone: new Set<string>(), qualified: new Set<string>() };
  const unquoted = text.toLowerCase().replaceAll('"', ' ');
  for (const [chain] of unquoted.matchAll(/\w+(?:\s*\.\s*\w+)*/g)) {
    const words = chain.split(/\s*\.\s*/);
    if (words.length === 1) names.alone.add(chain);
    for (let index = 1; index < words.length; index++) names.qualified.add(`${words[index - 1]}.${words[index]}`);
  }
  return names;
}
