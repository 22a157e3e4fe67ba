// How often is a race won from pole position?
// pnpm example pole-to-win
import { Lakehouse } from 'podium-lake';
import { poleToWin } from 'podium-lake/f1';
import { commandLine } from './terminal/command-line.js';

const { location, options, print } = commandLine(poleToWin);
await using lake = await Lakehouse.open(location);
print(await poleToWin(lake, options));
