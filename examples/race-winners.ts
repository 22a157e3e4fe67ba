// Who won each race of a season?
// pnpm example race-winners --year 2024
import { Lakehouse } from 'podium-lake';
import { raceWinners } from 'podium-lake/f1';
import { commandLine } from './terminal/command-line.js';

const { location, options, print } = commandLine(raceWinners);
await using lake = await Lakehouse.open(location);
print(await raceWinners(lake, options));
