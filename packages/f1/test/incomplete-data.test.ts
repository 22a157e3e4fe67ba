import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { rejects } from '../../../test/support/rejects.js';
import { scratch } from '../../../test/support/scratch.js';
import { allTimeWins, driverStandings, driverWins, f1Pipeline, raceWinners } from '../src/index.js';
import { lakeOf, values } from './support/lakes.js';

const results = `resultId,raceId,driverId,constructorId,grid,position,positionText,positionOrder,points,statusId
1,1,1,1,1,1,1,1,25,1
2,1,2,1,2,2,2,2,18,1
3,2,2,1,1,1,1,1,25,1
4,2,1,1,2,\\N,R,2,0,2
`;

const lake = await lakeOf(scratch({ 'results.csv': results }));
test.after(() => lake.close());

test('results that arrive before all else are kept', async () => {
  assert.equal(await values(lake, 'select count(*), count(race_year) from gold.race_results'), [[4, 0]]);
  await rejects(raceWinners(lake), 'NO_SUCH_SEASON', 'no race results');
});

test('two drivers of one name stay two drivers', async () => {
  const source = scratch({
    'drivers.csv': 'driverId,driverRef,forename,surname\n1,senior,Kim,Vale\n2,junior,Kim,Vale\n',
    'races.csv': 'raceId,year,round,circuitId,name,date,time\n1,2001,1,1,A,2001-03-04,\n2,2001,2,1,B,2001-03-18,\n',
    'status.csv': 'statusId,status\n1,Finished\n2,Engine\n',
  });
  await lake.build(f1Pipeline, { source });
  assert.equal(
    (await allTimeWins(lake)).map((row) => row.wins),
    [1, 1],
  );
  assert.equal(
    (await driverStandings(lake)).map((row) => row.total_points),
    [43, 25],
  );
  assert.equal(await values(lake, 'select status from gold.fact_results where result_id = 4'), [['Engine']]);
  await rejects(driverWins(lake, { driver: 'Kim Vale' }), 'AMBIGUOUS_DRIVER', 'senior', 'junior');
  assert.equal(await driverWins(lake, { driver: 'junior' }), [{ race_name: 'B', wins: 1 }]);
});

test('official standings that were never delivered are an error, not an empty table', () =>
  rejects(driverStandings(lake, { official: true }), 'NO_OFFICIAL_STANDINGS', 'gold.fact_driver_standings', '2001'));

test('a start time that is no time sets its race aside', async () => {
  const source = scratch({ 'races.csv': 'raceId,year,round,circuitId,name,date,time\n3,2001,3,1,C,2001-04-01,noon\n' });
  await lake.build(f1Pipeline, { source, maxBadRows: 1 });
  assert.equal(await values(lake, 'select count(*) from silver.races'), [[2]]);
  assert.match(JSON.stringify(await values(lake, 'select * from quarantine.races')), 'start_time_is_a_time');
});

test.run();
