export { type Ergast2024Options, ergast2024Source } from './ergast-2024.js';
export { f1Pipeline } from './f1-pipeline.js';
export { jolpicaSource } from './jolpica/jolpica-source.js';
export type { JolpicaOptions } from './jolpica/options.js';
export {
  type ConsistencyOptions,
  type GridOptions,
  longestCareers,
  mostConsistent,
  type PlacesGainedOptions,
  placesGained,
} from './questions/careers.js';
export { type DominanceOptions, dominantDrivers, dominantTeams } from './questions/dominance.js';
export {
  fastestNationalities,
  type NationalitySpeedOptions,
  type NationalityWinsOptions,
  winsByNationality,
} from './questions/nationalities.js';
export { fastestLaps, raceWinners, seasonWins } from './questions/one-season.js';
export type { Ask, Queryable, Question, QuestionFlag } from './questions/question.js';
export type { RankingOptions } from './questions/ranking.js';
export { findQuestion, questions } from './questions/registry.js';
export type { SeasonOptions } from './questions/season.js';
export { constructorStandings, driverStandings, type StandingsOptions } from './questions/standings.js';
export {
  allTimeWins,
  type ComebackOptions,
  comebackWins,
  type DriverWinsOptions,
  driverWins,
  poleToWin,
} from './questions/wins.js';
export { sampleSource } from './sample/sample-source.js';
export type { SampleFile } from './sample/write-dump.js';
export { type SampleOptions, writeNextRace, writeSample } from './sample/write-sample.js';
export { dimCircuits, dimConstructors, dimDrivers, dimRaces } from './tables/dimensions.js';
export {
  factConstructorStandings,
  factDriverStandings,
  factLapTimes,
  factPitStops,
  factQualifying,
  factRaces,
  factResults,
  factSprintResults,
} from './tables/facts.js';
export {
  calculatedRaceResults,
  raceResults,
  raceSummaries,
  seasonConstructorStandings,
  seasonDriverStandings,
} from './tables/marts.js';
export { circuits, constructors, drivers, races, seasons, status } from './tables/silver-reference.js';
export {
  constructorResults,
  officialConstructorStandings,
  officialDriverStandings,
  results,
  sprintResults,
} from './tables/silver-results.js';
export { lapTimes, pitStops, qualifying } from './tables/silver-timing.js';
