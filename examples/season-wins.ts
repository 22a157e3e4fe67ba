// How many races did each driver win in a season?
// pnpm example season-wins --year 2024
import { Lakehouse } from 'podium-lake';
import { seasonWins } from 'podium-lake/f1';
import { commandLine } from './terminal/command-line.js';

const { location, options, print } = commandLine(seasonWins);
await using lake = await Lakehouse.open(location);
print(await seasonWins(lake, options));
