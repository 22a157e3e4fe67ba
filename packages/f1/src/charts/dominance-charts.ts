import { type LakeView, sql } from '@podium-lake/core';
import { type Chart, chart, type Picker } from '@podium-lake/report';
import { type DominanceOptions, dominantDrivers, dominantTeams } from '../questions/dominance.js';
import { raceResults, raceSummaries } from '../tables/marts.js';
import { seasonsOf } from './season-charts.js';

const page = 'Dominance';
const ALL_TIME = 'All time';
const labels = {
  race_year: 'Season',
  total_races: 'Top-ten finishes',
  total_points: 'Score',
  avg_points: 'Mean score',
};

const LIVERIES = {
  Ferrari: 'red',
  McLaren: 'orange',
  Mercedes: 'teal',
  'Red Bull': 'blue',
  Williams: 'sky',
  Renault: 'yellow',
  'Team Lotus': 'green',
} as const;

/** All seasons, then each ten years from 2011–2020 back and forth. A stray season at the start joins the next. */
const era: Picker = {
  label: 'Era',
  async options(lake) {
    const years = await seasonsOf(lake);
    const [last = 0, first = 0] = [years[0], years.at(-1)];
    const starts = [...new Set(years.map((year) => Math.floor((Math.max(year, first + 1) - 1) / 10) * 10 + 1))];
    const eras = starts.map(
      (start, index) => `${index === starts.length - 1 ? first : start}–${Math.min(start + 9, last)}`,
    );
    return [ALL_TIME, ...(eras.length > 1 ? eras : [])];
  },
};

/** An era with few races cannot ask for as many finishes as all time does. */
async function optionsFor(lake: LakeView, choice: string, cars: number): Promise<DominanceOptions> {
  const [from, to] = choice === ALL_TIME ? [] : choice.split('–').map(Number);
  const { rows } = await lake.query(
    sql`select count(*) as races from ${raceSummaries} where race_year between ${from ?? 0} and ${to ?? 9999}`,
  );
  return { from, to, minRaces: cars * Math.min(50, Math.ceil(Number(rows[0]?.races) / 3)) };
}

function pair(subject: 'drivers' | 'teams', name: string, cars: number): Chart[] {
  const ask = subject === 'drivers' ? dominantDrivers : dominantTeams;
  const shared = { page, picker: era, labels, series: name, colours: LIVERIES };
  return [
    chart(`dominant-${subject}`, {
      ...shared,
      title: `The most dominant ${subject}`,
      description: `Mean score of a top-ten finish, from 10 for a win to 1 for tenth. At least ${50 * cars} such finishes, or fewer in an era of under 150 races.`,
      type: 'bars',
      width: 2,
      x: 'avg_points',
      y: name,
      rows: async (lake, choice) => ask(lake, await optionsFor(lake, choice, cars)),
    }),
    chart(`dominant-${subject}-by-year`, {
      ...shared,
      title: `The leading ${subject}, season by season`,
      description: 'Point at a name to follow its line.',
      type: 'lines',
      width: 4,
      x: 'race_year',
      y: 'avg_points',
      rows: async (lake, choice) => ask(lake, { ...(await optionsFor(lake, choice, cars)), byYear: true }),
    }),
  ];
}

export const dominanceCharts: readonly Chart[] = [
  chart('totals', {
    page,
    title: 'In all',
    type: 'figures',
    x: 'total',
    y: 'counted',
    rows: sql`
      unpivot (
        select count(distinct race_year) as "Seasons", count(distinct race_id) as "Grands Prix", count(distinct driver_id) as "Drivers",
          count(distinct driver_id) filter (position = 1) as "Winners", count(distinct constructor_id) as "Teams"
        from ${raceResults}
      ) on columns(*) into name counted value total`,
  }),
  ...pair('drivers', 'driver_name', 1),
  ...pair('teams', 'team_name', 2),
];
