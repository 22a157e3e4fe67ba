/** The header of each file of an Ergast dump. */
export const HEADERS = {
  circuits: 'circuitId,circuitRef,name,location,country,lat,lng,alt,url',
  constructor_results: 'constructorResultsId,raceId,constructorId,points,status',
  constructor_standings: 'constructorStandingsId,raceId,constructorId,points,position,positionText,wins',
  constructors: 'constructorId,constructorRef,name,nationality,url',
  driver_standings: 'driverStandingsId,raceId,driverId,points,position,positionText,wins',
  drivers: 'driverId,driverRef,number,code,forename,surname,dob,nationality,url',
  lap_times: 'raceId,driverId,lap,position,time,milliseconds',
  pit_stops: 'raceId,driverId,stop,lap,time,duration,milliseconds',
  qualifying: 'qualifyId,raceId,driverId,constructorId,number,position,q1,q2,q3',
  races:
    'raceId,year,round,circuitId,name,date,time,url,fp1_date,fp1_time,fp2_date,fp2_time,fp3_date,fp3_time,' +
    'quali_date,quali_time,sprint_date,sprint_time',
  results:
    'resultId,raceId,driverId,constructorId,number,grid,position,positionText,positionOrder,points,laps,time,' +
    'milliseconds,fastestLap,rank,fastestLapTime,fastestLapSpeed,statusId',
  seasons: 'year,url',
  sprint_results:
    'resultId,raceId,driverId,constructorId,number,grid,position,positionText,positionOrder,points,laps,time,' +
    'milliseconds,fastestLap,fastestLapTime,statusId',
  status: 'statusId,status',
} as const;

export type DumpTable = keyof typeof HEADERS;

/** Lines of CSV, for some of the tables. */
export type DumpLines = { readonly [Table in DumpTable]?: string };

export type Cell = string | number | undefined;

/** A line as the dump writes it: text in quotes, and `\N` for no value. No invented name holds a quote. */
export function line(...cells: readonly Cell[]): string {
  let text = '';
  for (const cell of cells) text += typeof cell === 'string' ? `,"${cell}"` : `,${cell ?? '\\N'}`;
  return `${text.slice(1)}\n`;
}

/** A duration as `26.898`, `6:50.005` or `1:34:50.616`. */
export function duration(ms: number): string {
  const seconds = ((ms % 60_000) / 1000).toFixed(3);
  const minutes = Math.floor(ms / 60_000);
  if (minutes === 0) return seconds;
  const start = minutes < 60 ? minutes : `${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, '0')}`;
  return `${start}:${seconds.padStart(6, '0')}`;
}
