import type { TableProfile } from '@podium-lake/core';
import { command } from '../command.js';
import { printable } from '../output/printable.js';
import { counted, size } from '../output/quantities.js';
import { say } from '../output/say.js';
import { writeOut } from '../output/stdout.js';
import { Progress } from '../progress/progress.js';
import type { Session } from '../session.js';

export const check = command({
  name: 'check',
  summary: "Run every rule, key and orphan check on the lake's last run",
  help: 'It exits with 1 if a check fails. A broken rule that only warns does not fail it.',
  examples: [['$0 check --pipeline shop.ts', 'Check a lake against the pipeline that built it']],
  async run(_values, session) {
    const [lake, pipeline] = await Promise.all([session.lake(), session.pipelineOfLake()]);
    const { passed, checks } = await Progress.during('Checking', () => lake.check(pipeline));
    const examples = { name: 'examples', display: { text: (texts: string[]) => texts.join('; ') } };
    await session.print({ columns: ['table', 'check', 'status', 'failed', examples], rows: checks });
    const tally = ['passed', 'warned', 'failed', 'skipped'].flatMap((status) => {
      const count = checks.filter((each) => each.status === status).length;
      return count > 0 ? [`${count} ${status}`] : [];
    });
    say(`Of ${counted(checks.length, 'check')}, ${tally.join(', ')}.`, passed ? undefined : 'error');
    return passed ? 0 : 1;
  },
});

/** A long text would push the rest of a profile off the screen. */
const clipped = (text: string) => (text.length > 24 ? `${[...text].slice(0, 23).join('')}…` : text);

const counts = (values: readonly { value: string; count: number }[]) =>
  values
    .slice(0, 3)
    .map(({ value, count }) => `${clipped(value)} (${count})`)
    .join(', ');

const COLUMN_FACTS = [
  ...['column', 'type', 'nulls', 'distinct'],
  ...['min', 'max'].map((name) => ({ name, display: { text: clipped, blank: '' } })),
  { name: 'mean', display: { text: (mean: number) => mean.toFixed(2), blank: '' } },
  { name: 'commonest', display: { text: counts } },
  { name: 'description', display: { blank: '' } },
];

const columnRows = ({ columns }: TableProfile) =>
  columns.map((column) => ({ ...column, column: column.name, disguised_nulls: column.disguisedNulls }));

export const profile = command({
  name: 'profile',
  summary: "Show the data catalog: each table's shape and lineage, and each column's values",
  examples: [
    ['$0 profile silver.results', 'One table'],
    ['$0 profile --format csv', 'A row for every column of the lake'],
  ],
  positionals: { table: { type: 'string', description: 'LAYER.TABLE, or a name in any layer (default: all)' } },
  async run({ table }, session) {
    const lake = await session.lake();
    const profiles = await Progress.during('Profiling', () => lake.profile(table));
    if (session.flags.format === 'table') {
      for (const each of profiles) await printProfile(each, session);
      return;
    }
    const rows = profiles.flatMap((each) => {
      const { id, rows, duplicates, description, inputs, usedBy } = each;
      const shared = { table: id, rows, duplicates, table_description: description, inputs, used_by: usedBy };
      return columnRows(each).map((column) => ({ ...column, ...shared }));
    });
    const ofTable = ['rows', 'duplicates', 'table_description', 'inputs', 'used_by'];
    return session.print({ columns: ['table', ...COLUMN_FACTS, 'disguised_nulls', ...ofTable], rows });
  },
});

async function printProfile(table: TableProfile, session: Session): Promise<void> {
  const lines = (texts: readonly (string | null | false)[]) =>
    writeOut(`${texts.flatMap((text) => (text ? [`${printable(text)}\n`] : [])).join('')}\n`);
  const shape = [
    counted(table.rows, 'row'),
    counted(table.columns.length, 'column'),
    counted(table.duplicates, 'duplicate'),
  ];
  await lines([
    `${table.id}: ${shape.join(', ')}, ${size(table.bytes)}`,
    table.description,
    table.inputs.length > 0 && `Made from: ${table.inputs.join(', ')}`,
    table.usedBy.length > 0 && `Used by: ${table.usedBy.join(', ')}`,
  ]);
  await session.print({ columns: COLUMN_FACTS, rows: columnRows(table) });
  await lines(
    table.columns.map(
      ({ name, disguisedNulls }) =>
        disguisedNulls.length > 0 && `Disguised NULLs in ${name}: ${counts(disguisedNulls)}`,
    ),
  );
}
