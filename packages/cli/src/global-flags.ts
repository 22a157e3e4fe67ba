import type { Flags } from './command.js';

/** The flags that every command takes. */
export const GLOBAL_FLAGS = {
  lake: { type: 'string', default: 'lake', description: 'The lake: a folder, or an s3:// or abfss:// URL' },
  pipeline: { type: 'string', description: 'A TypeScript or JavaScript module that exports a pipeline (default: F1)' },
  format: {
    type: 'string',
    choices: ['table', 'json', 'jsonl', 'csv'],
    default: 'table',
    description: 'How results are printed',
  },
  escapeFormulas: {
    type: 'boolean',
    default: true,
    description: "In CSV, put ' before text that a spreadsheet would run; --no-escape-formulas turns it off",
  },
  memoryLimit: {
    type: 'string',
    description: 'The most memory for DuckDB, such as 2GB; beyond it, work spills to disk',
  },
  debug: { type: 'boolean', description: 'Show the stack trace of an error' },
} as const satisfies Flags;
