import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import sparkify from '../examples/sparkify/pipeline.js';
import { countsOf, newLake } from './support/lake.js';
import { realData, withRealData } from './support/real-data.js';

const invented = fileURLToPath(new URL('../examples/sparkify/data', import.meta.url));
const filesIn = (root, folder) =>
  readdirSync(join(root, folder), { recursive: true })
    .filter((path) => path.endsWith('.json'))
    .sort()
    .map((path) => [join(folder, path), readFileSync(join(root, folder, path))]);

async function figures(lake) {
  const [row] = await lake.values(`select
    (select count(*) from songplays), (select count(*) from songplays where level = 'paid'),
    (select count(song_sk) from songplays), (select count(*) from users), (select count(*) from users where level = 'paid'),
    (select count(*) from user_levels), (select count(*) from gold.time), (select count(*) from songs), (select count(*) from artists),
    (select count(*) from songplays p left join user_levels l using (user_level_sk) where p.level is distinct from l.level)`);
  const names = 'plays paidPlays linkedPlays users paidUsers versions times songs artists playsAtAnotherLevel'.split(
    ' ',
  );
  return Object.fromEntries(names.map((name, index) => [name, row[index]]));
}

const PUBLISHED = {
  plays: 6820,
  paidPlays: 5591,
  linkedPlays: 1,
  users: 96,
  paidUsers: 22,
  versions: 105,
  times: 6813,
  songs: 71,
  artists: 69,
  playsAtAnotherLevel: 0,
};

test('the invented input builds, and songs that come after their plays are linked to them', async () => {
  await using lake = await newLake();
  await lake.load(sparkify, Object.fromEntries(filesIn(invented, 'log_data')));
  const ids = await lake.values('select songplay_id, start_time from songplays order by 1');
  assert.equal(countsOf(await lake.build(sparkify, { source: invented }), 'gold.songplays'), [0, 5, 0]);
  assert.equal(await figures(lake), {
    plays: 7,
    paidPlays: 4,
    linkedPlays: 5,
    users: 3,
    paidUsers: 2,
    versions: 4,
    times: 7,
    songs: 3,
    artists: 2,
    playsAtAnotherLevel: 0,
  });
  assert.equal(await lake.values('select songplay_id, start_time from songplays order by 1'), ids);
  assert.equal(await lake.values('select hour, day, week, month, year, weekday from gold.time where time_sk = 1'), [
    [8, 1, 44, 11, 2018, 4],
  ]);
  assert.equal((await lake.table('gold.songs')).partitionBy, ['year', 'artist_id']);
});

withRealData(test, 'the real logs give the published figures, at once and a day at a time', async () => {
  const source = realData('data/sparkify');
  await using whole = await newLake();
  await whole.build(sparkify, { source });
  assert.equal(await figures(whole), PUBLISHED);

  await using daily = await newLake();
  const days = filesIn(source, 'log_data');
  for (const day of [...days.slice(0, 10), ...days.slice(11), days[10]])
    await daily.load(sparkify, Object.fromEntries([day]));
  assert.equal(countsOf(await daily.build(sparkify, { source }), 'gold.songplays'), [0, 1, 0]);
  assert.equal(await figures(daily), PUBLISHED);
  const numbered = ['songplay_id', 'user_sk', 'user_level_sk', 'time_sk'];
  assert.equal(await daily.content(numbered), await whole.content(numbered));
});

test.run();
