import { type LakeView, PodiumError, type Row, sql } from '@podium-lake/core';
import { type Chart, type ChartOptions, chart, type Picker } from '@podium-lake/report';
import { fastestLaps, raceWinners, seasonWins } from '../questions/one-season.js';
import { constructorStandings, driverStandings } from '../questions/standings.js';
import { raceSummaries } from '../tables/marts.js';

/** The seasons with results, the latest first. */
export async function seasonsOf(lake: LakeView): Promise<number[]> {
  const query = sql`select distinct race_year from ${raceSummaries} where race_year is not null order by 1 desc`;
  return (await lake.query<{ race_year: number }>(query)).rows.map((row) => row.race_year);
}

const picker: Picker = { label: 'Season', options: async (lake) => (await seasonsOf(lake)).map(String) };

const ofSeason = (
  id: string,
  ask: (lake: LakeView, year: number) => Promise<Row[]>,
  drawing: Omit<ChartOptions, 'rows'>,
) =>
  chart(id, {
    ...drawing,
    page: 'Seasons',
    picker,
    labels: { total_points: 'Points' },
    rows: (lake, year) => ask(lake, Number(year)),
  });

const standings = (subject: 'driver' | 'constructor', official: boolean) =>
  ofSeason(
    `${subject}-standings${official ? '-official' : ''}`,
    (lake, year) =>
      (subject === 'driver' ? driverStandings : constructorStandings)(lake, { year, official }).catch((error) => {
        if (error instanceof PodiumError && error.code === 'NO_OFFICIAL_STANDINGS') return [];
        throw error;
      }),
    {
      title: official ? `The ${subject}s' championship` : `Grand Prix points by ${subject}`,
      description: official
        ? "The official table after the season's latest round."
        : 'Summed from the results, so without sprints, dropped scores or penalties.',
      type: 'bars',
      x: 'total_points',
      y: subject === 'driver' ? 'driver_name' : 'team_name',
    },
  );

export const seasonCharts: readonly Chart[] = [
  standings('driver', true),
  standings('driver', false),
  standings('constructor', true),
  standings('constructor', false),
  ofSeason('race-winners', (lake, year) => raceWinners(lake, { year }), {
    title: 'Who won each round',
    type: 'dots',
    x: 'round',
    y: 'driver_name',
    series: 'driver_name',
  }),
  ofSeason('season-wins', (lake, year) => seasonWins(lake, { year }), {
    title: 'Wins',
    type: 'bars',
    x: 'wins',
    y: 'driver_name',
    series: 'driver_name',
  }),
  ofSeason('fastest-laps', (lake, year) => fastestLaps(lake, { year }), {
    title: 'Who set the fastest lap',
    description: 'A dash stands for a race with no lap data.',
    type: 'dots',
    x: 'round',
    y: 'driver_name',
    width: 6,
  }),
];
