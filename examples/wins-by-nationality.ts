// Which country's drivers have won most?
// pnpm example wins-by-nationality --by-decade
import { Lakehouse } from 'podium-lake';
import { winsByNationality } from 'podium-lake/f1';
import { commandLine } from './terminal/command-line.js';

const { location, options, print } = commandLine(winsByNationality);
await using lake = await Lakehouse.open(location);
print(await winsByNationality(lake, options));
