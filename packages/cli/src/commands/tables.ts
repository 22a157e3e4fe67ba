import { command } from '../command.js';
import { size } from '../output/quantities.js';

export const tables = command({
  name: 'tables',
  summary: "List the lake's tables",
  examples: [
    ['$0 tables', 'Rows, size and version of each'],
    ['$0 tables --run 2 --format json', 'As they were after run 2, with keys and inputs'],
  ],
  flags: { run: { type: 'count', description: 'List them as they were after this run' } },
  async run({ run }, session) {
    const listed = await (await session.view({ run })).tables();
    return session.print({
      columns: [
        ...['table', 'kind', 'rows', 'files'],
        { name: 'bytes', display: { heading: 'size', text: size } },
        'version',
        { name: 'description', display: { blank: '' } },
        ...['layer', 'name', 'key', 'inputs', 'location'].map((name) => ({ name, display: 'hidden' as const })),
      ],
      rows: listed.map((table) => ({ ...table, table: table.id })),
    });
  },
});
