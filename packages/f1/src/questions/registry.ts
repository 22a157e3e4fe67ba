import { PodiumError } from '@podium-lake/core';
import { longestCareers, mostConsistent, placesGained } from './careers.js';
import { dominantDrivers, dominantTeams } from './dominance.js';
import { fastestNationalities, winsByNationality } from './nationalities.js';
import { nearMatches } from './near-matches.js';
import { fastestLaps, raceWinners, seasonWins } from './one-season.js';
import type { Question } from './question.js';
import { constructorStandings, driverStandings } from './standings.js';
import { allTimeWins, comebackWins, driverWins, poleToWin } from './wins.js';

/** Every question, with its help and flags. */
export const questions: readonly Question[] = [
  fastestLaps,
  raceWinners,
  seasonWins,
  mostConsistent,
  winsByNationality,
  fastestNationalities,
  allTimeWins,
  placesGained,
  longestCareers,
  comebackWins,
  driverWins,
  poleToWin,
  dominantDrivers,
  dominantTeams,
  driverStandings,
  constructorStandings,
].map((ask) => ask.question);

/** The question of this name. Any other name is the error `UNKNOWN_QUESTION`, which suggests near matches. */
export function findQuestion(name: string): Question {
  const found = questions.find((question) => question.name === name);
  if (found) return found;
  const names = questions.map((question) => question.name);
  const suggestions = nearMatches(name, names, (known) => [known]);
  throw new PodiumError(
    'UNKNOWN_QUESTION',
    `There is no question ${JSON.stringify(name)}. ` +
      (suggestions.length > 0 ? `Did you mean ${suggestions.join(' or ')}? ` : '') +
      `The questions are: ${names.join(', ')}.`,
    { question: name, suggestions },
  );
}
