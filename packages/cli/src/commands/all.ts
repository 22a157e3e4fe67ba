import type { Command, CommandGroup } from '../command.js';
import { ask } from './ask.js';
import { build } from './build.js';
import { init } from './init.js';
import { check, profile } from './quality.js';
import { report } from './report.js';
import { rollback, runs } from './runs.js';
import { sample } from './sample.js';
import { schedule } from './schedule.js';
import { sqlCommand } from './sql.js';
import { table } from './table/table.js';
import { tables } from './tables.js';

/** Every command, in the order of the help page. */
export const COMMANDS: readonly (Command | CommandGroup)[] = [
  build,
  ask,
  sqlCommand,
  tables,
  runs,
  check,
  profile,
  report,
  rollback,
  table,
  schedule,
  init,
  sample,
];
