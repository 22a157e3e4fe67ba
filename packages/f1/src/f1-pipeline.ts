import { type Pipeline, pipeline } from '@podium-lake/core';
import { dominanceCharts } from './charts/dominance-charts.js';
import { nationCharts, recordCharts } from './charts/record-charts.js';
import { seasonCharts } from './charts/season-charts.js';
import { ergast2024Source } from './ergast-2024.js';
import { jolpicaSource } from './jolpica/jolpica-source.js';
import { sampleSource } from './sample/sample-source.js';
import * as facts from './tables/facts.js';
import * as marts from './tables/marts.js';
import { seasons } from './tables/silver-reference.js';
import { constructorResults } from './tables/silver-results.js';

/**
 * Formula 1 from the 14 Ergast files to a star schema and its marts.
 *
 * @example await lake.build(f1Pipeline, { source: 'ergast-2024' })
 */
export const f1Pipeline: Pipeline = pipeline(
  ...Object.values(facts),
  ...Object.values(marts),
  seasons,
  constructorResults,
  {
    name: 'Formula 1',
    description: 'Every Grand Prix of the World Championship: results, qualifying, laps, pit stops and standings.',
    credit: 'Data: Ergast Motor Racing Database and Jolpica, CC BY-NC-SA 4.0',
    sources: { 'ergast-2024': ergast2024Source(), jolpica: jolpicaSource() },
    sample: sampleSource(),
    charts: [...dominanceCharts, ...seasonCharts, ...recordCharts, ...nationCharts],
  },
);
