// Which drivers dominated their time?
// pnpm example dominant-drivers --from 2011 --to 2020
import { Lakehouse } from 'podium-lake';
import { dominantDrivers } from 'podium-lake/f1';
import { commandLine } from './terminal/command-line.js';

const { location, options, print } = commandLine(dominantDrivers);
await using lake = await Lakehouse.open(location);
print(await dominantDrivers(lake, options));
