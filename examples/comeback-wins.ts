// Who has won from far down the grid?
// pnpm example comeback-wins --podium
import { Lakehouse } from 'podium-lake';
import { comebackWins } from 'podium-lake/f1';
import { commandLine } from './terminal/command-line.js';

const { location, options, print } = commandLine(comebackWins);
await using lake = await Lakehouse.open(location);
print(await comebackWins(lake, options));
