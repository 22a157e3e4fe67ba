import type { CommandGroup } from '../../command.js';
import { changes, describe, history } from './inspect.js';
import { checkpoint, convert, optimize, restore, vacuum } from './upkeep.js';

export const table: CommandGroup = {
  name: 'table',
  summary: 'Inspect or maintain one Delta table, in the lake or anywhere else',
  examples: [
    ['$0 table history gold.fact_results', 'A table of the lake'],
    ['$0 table describe s3://bucket/events', 'Any Delta table'],
  ],
  commands: async () => [describe, history, changes, optimize, vacuum, restore, checkpoint, convert],
};
