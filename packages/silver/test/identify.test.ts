import { col } from '@podium-lake/core';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { silver } from '../src/index.js';
import { bronze, closeLakes, testLake } from './test-lake.js';

test.after.each(closeLakes);

const drivers = silver('drivers', {
  from: bronze('drivers'),
  key: ['driver_id'],
  columns: { driver_id: col.int(), driver_ref: col.string() },
  identify: { driver_id: { by: ['driver_ref'], otherwise: 'provisionalId' } },
});
const results = silver('results', {
  from: bronze('results'),
  key: ['result_id'],
  columns: { result_id: col.int(), race: col.int(), driver_id: col.int().required(), points: col.int() },
  identify: {
    driver_id: { in: drivers, by: { driver_ref: 'driverRef' } },
    result_id: { by: ['race', 'driver_id'], nth: 'entry', otherwise: 'provisionalId' },
  },
});

const dump = {
  '2021-01-01/drivers.csv': 'driverId,driverRef\n1,fangio\n',
  '2021-01-01/results.csv': 'resultId,race,driverId,points\n10,1,1,0\n11,1,1,0\n',
};
const api = {
  '2021-02-01/drivers.csv': 'driverRef,provisionalId\nfangio,901\nrookie,902\n',
  '2021-02-01/results.csv':
    'race,driverRef,entry,provisionalId,points\n1,fangio,2,911,4\n1,rookie,1,912,2\n1,nobody,1,913,1\n',
};

for (const [order, sources] of Object.entries({ before: [dump, api], after: [api, dump] })) {
  test(`rows without ids meet those of a dump that is loaded ${order} them`, async () => {
    const lake = await testLake(results);
    for (const source of sources) await lake.load(source);
    assert.equal(await lake.values('select driver_id, driver_ref from drivers order by 1'), [
      [1, 'fangio'],
      [902, 'rookie'],
    ]);
    assert.equal(await lake.values('select result_id, driver_id, points from results order by 1'), [
      [10, 1, 0],
      [11, 1, 4],
      [912, 902, 2],
    ]);
    assert.equal(await lake.values('select reason from quarantine.results'), [['driver_id: a value is required']]);

    await lake.load({ '2021-03-01/drivers.csv': 'driverId,driverRef\n2,rookie\n' });
    assert.equal(await lake.values('select driver_id from drivers order by 1'), [[1], [2]]);
    assert.equal(await lake.values('select driver_id from results where result_id = 912'), [[2]]);
  });
}

test.run();
