import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { DeltaTable } from 'podium-lake/delta';
import { realData } from '../../test/support/real-data.js';
import { type Case, nodePart, pythonPart, type Side } from '../harness/case.js';
import { deltaRsPeer } from '../harness/delta-rs.js';
import { events } from './events.js';

const ours = new URL('./open.sides.js', import.meta.url);
const theirs = new URL('./open_table.py', import.meta.url);
const archive = realData('data/delta-tables/300k-add-files.tar.gz');

/** A log without checkpoints, in which each commit adds one file. */
async function longLog(location: string, commits: number): Promise<string> {
  await (await DeltaTable.create(location, { source: events(100) })).append(events(100));
  const commit = (version: number) => join(location, '_delta_log', `${String(version).padStart(20, '0')}.json`);
  const [{ commitInfo }, { add }] = readFileSync(commit(1), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  for (let version = 2; version < commits; version++) {
    const actions = [
      { commitInfo: { ...commitInfo, podiumSeal: undefined } },
      { add: { ...add, path: `${version}-${add.path}` } },
    ];
    writeFileSync(commit(version), actions.map((action) => JSON.stringify(action)).join('\n'));
  }
  return location;
}

function unpack(folder: string): string {
  mkdirSync(folder);
  execFileSync('tar', ['-xzf', archive, '-C', folder, '--strip-components=1']);
  return folder;
}

export default {
  skip: ({ smoke }) => (smoke || existsSync(archive) ? undefined : 'it needs the public test data'),
  async prepare({ folder, smoke }) {
    const { python, versions } = await deltaRsPeer();
    const tables = {
      files: smoke ? await longLog(join(folder, 'files'), 3) : unpack(join(folder, 'files')),
      commits: await longLog(join(folder, 'commits'), smoke ? 20 : 5000),
    };
    const sides = Object.entries(tables).flatMap(([group, location]): [string, Side][] => [
      [`podium-lake, ${group}`, { group, command: () => nodePart(ours, 'open', { location }) }],
      [
        `delta-rs, ${group}`,
        { group, versions, command: () => pythonPart(python, theirs, 'open_table', { location }) },
      ],
    ]);
    return Object.fromEntries(sides);
  },
  targets: [
    {
      title: 'Open a log of 300,000 files and list them',
      ours: 'podium-lake, files',
      against: 'delta-rs, files',
      faster: 1,
    },
    {
      title: 'Open a log of 5,000 commits and list its files',
      ours: 'podium-lake, commits',
      against: 'delta-rs, commits',
      faster: 1,
    },
  ],
} satisfies Case;
