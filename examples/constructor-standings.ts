// How did the teams stand in a season?
// pnpm example constructor-standings --year 2024
import { Lakehouse } from 'podium-lake';
import { constructorStandings } from 'podium-lake/f1';
import { commandLine } from './terminal/command-line.js';

const { location, options, print } = commandLine(constructorStandings);
await using lake = await Lakehouse.open(location);
print(await constructorStandings(lake, options));
