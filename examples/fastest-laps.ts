// Who set each race's fastest lap in a season?
// pnpm example fastest-laps --year 2024
import { Lakehouse } from 'podium-lake';
import { fastestLaps } from 'podium-lake/f1';
import { commandLine } from './terminal/command-line.js';

const { location, options, print } = commandLine(fastestLaps);
await using lake = await Lakehouse.open(location);
print(await fastestLaps(lake, options));
