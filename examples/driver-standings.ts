// How did the drivers stand in a season?
// pnpm example driver-standings --year 2024 --official
import { Lakehouse } from 'podium-lake';
import { driverStandings } from 'podium-lake/f1';
import { commandLine } from './terminal/command-line.js';

const { location, options, print } = commandLine(driverStandings);
await using lake = await Lakehouse.open(location);
print(await driverStandings(lake, options));
