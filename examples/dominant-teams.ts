// Which teams dominated their time?
// pnpm example dominant-teams --by-year
import { Lakehouse } from 'podium-lake';
import { dominantTeams } from 'podium-lake/f1';
import { commandLine } from './terminal/command-line.js';

const { location, options, print } = commandLine(dominantTeams);
await using lake = await Lakehouse.open(location);
print(await dominantTeams(lake, options));
