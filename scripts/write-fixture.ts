/**
 * Writes test/fixtures/lake-format-N.zip with this release: a small lake of the sample after a few runs, the next
 * race's raw files, and what the lake held. Run it once for each format version, and never replace a released one.
 */
import { appendFileSync, existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import { f1Pipeline, writeNextRace, writeSample } from 'podium-lake/f1';
import { LAKE_FORMAT_VERSION } from '../packages/core/src/lake/marker.js';
import { newLake } from '../test/support/lake.js';
import { scratch } from '../test/support/scratch.js';

const target = join(import.meta.dirname, `../test/fixtures/lake-format-${LAKE_FORMAT_VERSION}.zip`);
if (existsSync(target)) throw new Error(`${target} exists.`);

const scale = 0.01;
const [folder, sample, week] = [scratch(), scratch(), scratch()];
await writeSample(sample, { scale });
appendFileSync(join(sample, 'drivers.csv'), '9001,"unborn",\\N,\\N,"Not","Born","soon","Nowhere",""\n');
await writeNextRace(week, { scale, race: 1 });
await writeNextRace(join(folder, 'next'), { scale, race: 2 });

await using lake = await newLake(join(folder, 'lake'));
const options = { fileDate: '2000-01-01', dataSource: 'sample' };
await lake.build(f1Pipeline, { ...options, source: sample });
await lake.build(f1Pipeline, { ...options, source: week });
await lake.rollback(1);
await lake.build(f1Pipeline, { ...options, source: week });
writeFileSync(join(folder, 'content.json'), JSON.stringify(await lake.content()));

const files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((path) =>
  statSync(join(folder, path)).isFile(),
);
writeFileSync(
  target,
  zipSync(Object.fromEntries(files.map((path) => [path, readFileSync(join(folder, path))])), { level: 9 }),
);
