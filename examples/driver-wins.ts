// Where did one driver win?
// pnpm example driver-wins --driver "Lewis Hamilton"
import { Lakehouse } from 'podium-lake';
import { driverWins } from 'podium-lake/f1';
import { commandLine } from './terminal/command-line.js';

const { location, options, print } = commandLine(driverWins);
await using lake = await Lakehouse.open(location);
print(await driverWins(lake, options));
