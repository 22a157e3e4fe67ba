// Which country's drivers set the fastest laps?
// pnpm example fastest-nationalities --min-results 100
import { Lakehouse } from 'podium-lake';
import { fastestNationalities } from 'podium-lake/f1';
import { commandLine } from './terminal/command-line.js';

const { location, options, print } = commandLine(fastestNationalities);
await using lake = await Lakehouse.open(location);
print(await fastestNationalities(lake, options));
