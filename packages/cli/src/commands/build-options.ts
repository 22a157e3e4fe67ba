import type { BuildOptions, Source } from '@podium-lake/core';
import { type Flags, kebab, type Values, wrongUsage } from '../command.js';
import type { Session } from '../session.js';

/** The layer that `build` and `schedule` take. */
export const LAYER = {
  layer: {
    type: 'string',
    choices: ['bronze', 'silver', 'gold'],
    default: 'gold',
    description: 'Build up to this layer',
  },
} as const satisfies Flags;

/** The flags that `build` and `schedule` share. */
export const BUILD_FLAGS = {
  source: { type: 'string', description: "A folder, zip, file or URL, or a source's name (F1: ergast-2024, jolpica)" },
  fileDate: { type: 'string', description: 'The date of files outside a dated folder, as YYYY-MM-DD (default: today)' },
  dataSource: { type: 'string', description: 'The label to store in the data_source column' },
  snapshot: { type: 'boolean', description: "Each file is its table's whole content: rows that it lacks are removed" },
  select: { type: 'list', description: 'Build only these tables and what they are made from' },
  fullRefresh: { type: 'boolean', description: 'Compute every row again from bronze; surrogate keys are kept' },
  maxBadRows: { type: 'string', description: "The share of a table's rows that may be quarantined, as 0.05 or 5%" },
  wait: { type: 'number', description: 'Seconds to wait for another build of this lake to finish' },
  engine: { type: 'string', default: 'duckdb', description: 'duckdb, or a Spark Connect server as sc://HOST:PORT' },
  season: { type: 'count', description: 'jolpica: pull this season (default: all that the lake lacks)' },
  round: { type: 'count', description: 'jolpica: pull this round of the season' },
  laps: { type: 'boolean', description: 'jolpica: pull lap times too; ergast-2024: --no-laps leaves them out' },
  offline: { type: 'boolean', description: 'jolpica: use only the responses that the lake has kept' },
  baseUrl: { type: 'string', description: 'jolpica, ergast-2024: fetch from this address instead' },
} as const satisfies Flags;

type BuildValues = Values<typeof LAYER> & Values<typeof BUILD_FLAGS>;

/** Turns the flags into a build's options for as long as some work takes, and then closes the engine. */
export async function withBuildOptions<Outcome>(
  values: BuildValues,
  session: Session,
  work: (options: BuildOptions) => Promise<Outcome>,
): Promise<Outcome> {
  const { layer, fileDate, dataSource, snapshot, select, fullRefresh, wait: waitSeconds } = values;
  const maxBadRows = values.maxBadRows === undefined ? undefined : shareOf(values.maxBadRows);
  const source = await sourceOf(values, session);
  const engine = await engineOf(values.engine);
  try {
    const intake = { source, fileDate, dataSource, snapshot };
    return await work({
      ...intake,
      layer,
      select,
      fullRefresh,
      maxBadRows,
      waitSeconds,
      engine,
      signal: session.signal,
    });
  } finally {
    await engine?.close();
  }
}

function shareOf(text: string): number {
  const share = /^(\d+\.?\d*|\.\d+)%?$/.test(text) ? Number.parseFloat(text) / (text.endsWith('%') ? 100 : 1) : 2;
  if (share > 1) throw wrongUsage(`--max-bad-rows takes a share from 0 to 1, such as 0.05 or 5%, not "${text}".`);
  return share;
}

async function sourceOf(values: BuildValues, session: Session): Promise<string | Source | undefined> {
  const { source, season, round, laps, offline, baseUrl } = values;
  const refuse = (flags: object, needed: string) => {
    const [stray] = Object.entries(flags).find(([, value]) => value !== undefined) ?? [];
    if (stray) throw wrongUsage(`--${kebab(stray)} needs ${needed}.`);
  };
  if (source === undefined) refuse({ snapshot: values.snapshot, dataSource: values.dataSource }, '--source');

  const named = session.flags.pipeline === undefined ? source : undefined;
  if (named === 'jolpica' && values.snapshot) {
    throw wrongUsage('--snapshot cannot go with --source jolpica: every race that was not pulled would be removed.');
  }
  if (named === 'jolpica')
    return (await import('@podium-lake/f1')).jolpicaSource({ season, round, laps, offline, baseUrl });
  refuse({ season, round, offline }, '--source jolpica and the built-in F1 pipeline');
  if (named === 'ergast-2024') return (await import('@podium-lake/f1')).ergast2024Source({ baseUrl, laps });
  refuse({ baseUrl, laps }, '--source jolpica or --source ergast-2024, and the built-in F1 pipeline');
  return source;
}

async function engineOf(engine: string): Promise<BuildOptions['engine']> {
  if (engine === 'duckdb') return undefined;
  // The value is not repeated: a connection string can hold a token.
  if (!engine.startsWith('sc://'))
    throw wrongUsage('--engine takes duckdb or a Spark Connect address, sc://HOST:PORT.');
  return (await import('@podium-lake/spark')).sparkEngine(engine);
}
