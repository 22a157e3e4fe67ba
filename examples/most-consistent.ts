// Who most often turns a top-five start into a podium?
// pnpm example most-consistent --grid-starts-only
import { Lakehouse } from 'podium-lake';
import { mostConsistent } from 'podium-lake/f1';
import { commandLine } from './terminal/command-line.js';

const { location, options, print } = commandLine(mostConsistent);
await using lake = await Lakehouse.open(location);
print(await mostConsistent(lake, options));
