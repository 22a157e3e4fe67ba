// Who has won the most races?
// pnpm example all-time-wins --limit 20
import { Lakehouse } from 'podium-lake';
import { allTimeWins } from 'podium-lake/f1';
import { commandLine } from './terminal/command-line.js';

const { location, options, print } = commandLine(allTimeWins);
await using lake = await Lakehouse.open(location);
print(await allTimeWins(lake, options));
