// Who gains the most places in a race?
// pnpm example places-gained --grid-starts-only
import { Lakehouse } from 'podium-lake';
import { placesGained } from 'podium-lake/f1';
import { commandLine } from './terminal/command-line.js';

const { location, options, print } = commandLine(placesGained);
await using lake = await Lakehouse.open(location);
print(await placesGained(lake, options));
