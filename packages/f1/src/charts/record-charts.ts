import { type Chart, chart, type Picker } from '@podium-lake/report';
import { longestCareers, mostConsistent, placesGained } from '../questions/careers.js';
import { fastestNationalities, winsByNationality } from '../questions/nationalities.js';
import { allTimeWins, comebackWins, driverWins, poleToWin } from '../questions/wins.js';

const page = 'Records';

const winner: Picker = {
  label: 'Driver',
  options: async (lake) => (await allTimeWins(lake, { limit: 20 })).map((row) => row.driver_name),
};

export const recordCharts: readonly Chart[] = [
  chart('all-time-wins', {
    page,
    title: 'Most wins',
    description: 'Grands Prix only.',
    type: 'bars',
    x: 'wins',
    y: 'driver_name',
    rows: (lake) => allTimeWins(lake),
  }),
  chart('most-consistent', {
    page,
    title: 'Most consistent from the front',
    description: 'The share of podiums when starting in the top five. At least 20 such starts.',
    type: 'bars',
    x: 'podium_pct',
    y: 'driver_name',
    labels: { podium_pct: 'Podiums, %' },
    rows: (lake) => mostConsistent(lake),
  }),
  chart('places-gained', {
    page,
    title: 'Most places gained',
    description: 'The mean from the grid to the final order. At least 50 races.',
    type: 'bars',
    x: 'avg_places_gained',
    y: 'driver_name',
    labels: { avg_places_gained: 'Mean places gained' },
    rows: (lake) => placesGained(lake),
  }),
  chart('comeback-wins', {
    page,
    title: 'Greatest comebacks',
    description: 'Wins from 15th on the grid or worse.',
    type: 'bars',
    x: 'places_gained',
    y: 'win',
    rows: async (lake) =>
      (await comebackWins(lake)).map((row) => ({ win: `${row.driver_name}, ${row.race_year}`, ...row })),
  }),
  chart('longest-careers', {
    page,
    title: 'Longest careers',
    description: 'From the first season to the last, years away included.',
    type: 'spans',
    x: 'first_year',
    to: 'last_year',
    y: 'driver_name',
    rows: (lake) => longestCareers(lake),
  }),
  chart('pole-to-win', {
    page,
    title: 'How often pole wins',
    description: 'The share of races won from first on the grid.',
    type: 'columns',
    x: 'decade',
    y: 'share',
    labels: { share: 'Won from pole, %' },
    rows: async (lake) =>
      (await poleToWin(lake)).map((row) => ({ ...row, share: (100 * row.wins_from_pole) / row.races })),
  }),
  chart('driver-wins', {
    page,
    picker: winner,
    title: 'Wins by Grand Prix',
    type: 'bars',
    x: 'wins',
    y: 'race_name',
    width: 6,
    rows: (lake, driver) => driverWins(lake, { driver }),
  }),
];

export const nationCharts: readonly Chart[] = [
  chart('wins-by-nationality', {
    page: 'Nations',
    title: 'Wins by nationality',
    description: "Of the race's winning driver.",
    type: 'bars',
    x: 'wins',
    y: 'nationality',
    series: 'nationality',
    rows: (lake) => winsByNationality(lake),
  }),
  chart('fastest-nationalities', {
    page: 'Nations',
    title: 'Fastest nationalities',
    description: 'The mean speed of fastest laps, where it was recorded. At least 30 results.',
    type: 'dots',
    x: 'avg_speed_kmh',
    y: 'nationality',
    labels: { avg_speed_kmh: 'Mean speed, km/h' },
    rows: (lake) => fastestNationalities(lake),
  }),
  chart('wins-by-nationality-by-decade', {
    page: 'Nations',
    title: 'Wins by nationality and decade',
    type: 'columns',
    x: 'decade',
    y: 'wins',
    series: 'nationality',
    width: 6,
    rows: (lake) => winsByNationality(lake, { byDecade: true }),
  }),
];
