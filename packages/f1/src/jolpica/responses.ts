/** What the API answers. Numbers are strings, and any field that is not an identity may be missing. */

type Optional<Names extends string> = { readonly [Name in Names]?: string };

export interface ApiDriver
  extends Optional<'permanentNumber' | 'code' | 'givenName' | 'familyName' | 'dateOfBirth' | 'nationality' | 'url'> {
  readonly driverId: string;
}

export interface ApiConstructor extends Optional<'name' | 'nationality' | 'url'> {
  readonly constructorId: string;
}

export type ApiSession = Optional<'date' | 'time'>;

export interface ApiRace extends ApiSession, Optional<'raceName' | 'url'> {
  readonly season: string;
  readonly round: string;
  readonly Circuit: Optional<'circuitName' | 'url'> & {
    readonly circuitId: string;
    readonly Location?: Optional<'lat' | 'long' | 'locality' | 'country'>;
  };
  readonly FirstPractice?: ApiSession;
  readonly SecondPractice?: ApiSession;
  readonly ThirdPractice?: ApiSession;
  readonly Qualifying?: ApiSession;
  readonly Sprint?: ApiSession;
  readonly SprintQualifying?: ApiSession;
  readonly SprintShootout?: ApiSession;
}

interface ApiEntry extends Optional<'number' | 'position'> {
  readonly Driver: ApiDriver;
  readonly Constructor: ApiConstructor;
}

export interface ApiResult extends ApiEntry, Optional<'positionText' | 'points' | 'grid' | 'laps' | 'status'> {
  readonly Time?: Optional<'millis' | 'time'>;
  readonly FastestLap?: Optional<'rank' | 'lap'> & {
    readonly Time?: Optional<'time'>;
    readonly AverageSpeed?: Optional<'speed'>;
  };
}

export type ApiStanding = Optional<'position' | 'positionText' | 'points' | 'wins'>;

/** The innermost rows of each endpoint: those that `total`, `limit` and `offset` count. */
export interface ApiRows {
  calendar: ApiRace;
  results: ApiResult;
  sprint: ApiResult;
  qualifying: ApiEntry & Optional<'Q1' | 'Q2' | 'Q3'>;
  pitstops: { readonly driverId: string } & Optional<'lap' | 'stop' | 'time' | 'duration'>;
  laps: { readonly driverId: string } & Optional<'lap' | 'position' | 'time'>;
  driverstandings: ApiStanding & { readonly Driver: ApiDriver };
  constructorstandings: ApiStanding & { readonly Constructor: ApiConstructor };
}

export type Endpoint = keyof ApiRows;

export type RaceEndpoint = Exclude<Endpoint, 'calendar'>;

/** A list that the API serves in pages: a season's calendar, or one kind of row of one race. */
export interface Resource<E extends Endpoint = Endpoint> {
  readonly endpoint: E;
  readonly season: number;
  readonly round?: number;
}

/** A race with whichever of its lists were pulled. */
export type Weekend = { readonly race: ApiRace } & { [E in RaceEndpoint]?: readonly ApiRows[E][] };

/** The path of a resource below the base URL, without `.json`. */
export function pathOf({ endpoint, season, round }: Resource): string {
  return endpoint === 'calendar' ? String(season) : `${season}/${round}/${endpoint}`;
}
