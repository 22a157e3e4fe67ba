import type { ApiRows, Endpoint, RaceEndpoint, Resource } from './responses.js';

/** The most rows that the API gives at once, whatever is asked for. */
export const PAGE_SIZE = 100;

/** One response: some rows of a resource, and how many it has in all. */
export interface Page<E extends Endpoint> {
  readonly rows: readonly ApiRows[E][];
  readonly total: number;
}

const ENTRY = ['Driver.driverId', 'Constructor.constructorId'];

/** Where each endpoint keeps its rows within a race, and the fields without which a row cannot be placed. */
const SHAPES: Record<RaceEndpoint, { list: string; identity: readonly string[] }> = {
  results: { list: 'Results', identity: ENTRY },
  sprint: { list: 'SprintResults', identity: ENTRY },
  qualifying: { list: 'QualifyingResults', identity: ENTRY },
  pitstops: { list: 'PitStops', identity: ['driverId'] },
  laps: { list: 'Laps', identity: ['driverId'] },
  driverstandings: { list: 'DriverStandings', identity: ['Driver.driverId'] },
  constructorstandings: { list: 'ConstructorStandings', identity: ['Constructor.constructorId'] },
};

function at(value: unknown, path: string): unknown {
  return path.split('.').reduce((inner, name) => (inner as Record<string, unknown> | undefined)?.[name], value);
}

function listAt(value: unknown, path: string): object[] {
  const list = at(value, path);
  return Array.isArray(list) ? list : [];
}

function rowsOf(endpoint: Endpoint, race: object): object[] {
  if (endpoint === 'calendar') return [race];
  const rows = listAt(race, SHAPES[endpoint].list);
  if (endpoint !== 'laps') return rows;
  return rows.flatMap((lap) => listAt(lap, 'Timings').map((timing) => ({ ...timing, lap: at(lap, 'number') })));
}

/** Reads a response, or says in words why it is not the page that was asked for. */
export function readPage<E extends Endpoint>(
  body: Uint8Array,
  resource: Resource<E>,
  offset: number,
): Page<E> | string {
  const { endpoint, season, round } = resource;
  let data: unknown;
  try {
    data = at(JSON.parse(new TextDecoder().decode(body)), 'MRData');
  } catch {
    return 'the response is not whole JSON';
  }
  const total = Number(at(data, 'total'));
  if (!Number.isInteger(total)) return 'the response has no MRData.total';
  if (Number(at(data, 'offset')) !== offset) return `the response starts at row ${at(data, 'offset')}, not ${offset}`;
  const races = [...listAt(data, 'RaceTable.Races'), ...listAt(data, 'StandingsTable.StandingsLists')];
  for (const race of races) {
    const [itsSeason, itsRound] = [Number(at(race, 'season')), Number(at(race, 'round'))];
    if (itsSeason !== season || itsRound !== (round ?? itsRound) || !(itsRound >= 1 && itsRound < 40)) {
      return `the response is about ${at(race, 'season')} round ${at(race, 'round')}`;
    }
  }
  const rows = races.flatMap((race) => rowsOf(endpoint, race));
  if (offset + rows.length > total || (rows.length === 0 && offset < total)) {
    return `the response has ${rows.length} rows from row ${offset}, but a total of ${total}`;
  }
  const identity = endpoint === 'calendar' ? ['Circuit.circuitId'] : SHAPES[endpoint as RaceEndpoint].identity;
  const missing = identity.find((path) => rows.some((row) => typeof at(row, path) !== 'string'));
  return missing ? `a row of the response has no ${missing}` : { rows: rows as ApiRows[E][], total };
}
