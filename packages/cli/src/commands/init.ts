import { existsSync } from 'node:fs';
import { PodiumError } from '@podium-lake/core';
import { command, wrongUsage } from '../command.js';
import { say } from '../output/say.js';
import { launcher, shellWord } from '../own-package.js';
import { Progress } from '../progress/progress.js';

export const init = command({
  name: 'init',
  summary: 'Write a typed pipeline for a folder of raw files',
  help:
    'It reads every row, proposes columns, types and keys, adds dimensions and facts where one table holds the id ' +
    'of another, and tries the result in a temporary lake.',
  examples: [
    ['$0 init exports', 'Write pipeline.ts'],
    ['$0 init exports.zip --out shop.ts', 'Choose its name'],
  ],
  positionals: { source: { type: 'string', required: true, description: 'A folder, zip or file of raw data' } },
  flags: {
    out: { type: 'string', description: 'The module to write (default: pipeline.ts)' },
    force: { type: 'boolean', description: 'Overwrite it if it exists' },
  },
  stopsItself: true,
  async run({ source, out, force }, session) {
    const file = out ?? session.flags.pipeline ?? 'pipeline.ts';
    if (!/\.m?[jt]s$/.test(file)) throw wrongUsage(`--out names a module, such as pipeline.ts, not "${file}".`);
    if (!force && existsSync(file)) {
      throw new PodiumError('FILE_EXISTS', `${file} exists and was left alone. Choose another --out, or add --force.`, {
        file,
      });
    }
    const { initPipeline } = await import('../init/init-pipeline.js');
    const options = { source, file, signal: session.signal, memoryLimit: session.flags.memoryLimit };
    const { tables, unreadable, problem } = await Progress.during('Reading', ({ onEvent }) =>
      initPipeline({ ...options, onEvent }),
    );

    const rows = tables.map(({ name, key, columns }) => ({ table: name, columns: columns.length, key: key?.columns }));
    const key = {
      name: 'key',
      display: { text: (names: string[]) => names.join(', '), blank: 'none found: bronze only' },
    };
    await session.print({ columns: ['table', 'columns', key], rows });
    for (const { name, columns } of tables) {
      for (const column of columns.filter(({ note }) => note))
        say(`${name}.${column.name} is text: ${column.note}.`, 'note');
    }
    for (const table of unreadable) say(`${table.name} is left out, as a comment. ${table.problem}`, 'warning');
    if (problem) {
      say(`Wrote ${file}, but it needs an edit before it builds: ${problem}`, 'error');
      return 1;
    }
    say(
      `Wrote ${file}. Check its keys, then: ${launcher()} build --pipeline ${shellWord(file)} --source ${shellWord(source)}`,
    );
    return 0;
  },
});
