// Whose career was the longest?
// pnpm example longest-careers --limit 20
import { Lakehouse } from 'podium-lake';
import { longestCareers } from 'podium-lake/f1';
import { commandLine } from './terminal/command-line.js';

const { location, options, print } = commandLine(longestCareers);
await using lake = await Lakehouse.open(location);
print(await longestCareers(lake, options));
