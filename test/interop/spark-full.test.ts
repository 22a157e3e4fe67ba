/** The long runs on Spark, for `PODIUM_SPARK_FULL=1 pnpm test:interop spark-full`. */
import { readdirSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { f1Pipeline } from '../../packages/f1/src/index.js';
import { sparkEngine } from '../../packages/spark/src/index.js';
import { realData, withRealData } from '../support/real-data.js';
import { withTwinLakes } from '../support/twin-lakes.js';
import { startSparkCluster } from './peers/spark-cluster.js';
import { startSparkConnect } from './peers/spark-connect.js';

/** Builds each source in turn on a server, and compares the lake with DuckDB's each time. */
async function buildOn(server, sources: string[]) {
  const engine = sparkEngine(server.url);
  const onEvent = ({ type, result }) => {
    if (type === 'finished' && result.action !== 'skip') console.log(`${result.table}: ${result.milliseconds} ms`);
  };
  try {
    await withTwinLakes(f1Pipeline, async (build) => {
      for (const source of sources) {
        await build({ source, engine, onEvent });
        console.log(`The same as on DuckDB after ${source}`);
      }
    });
  } finally {
    await engine.close();
    await server.stop();
  }
}

withRealData(test, 'ergast-2024 on a master with two workers equals DuckDB, and both workers do tasks', async () => {
  const cluster = await startSparkCluster();
  await buildOn(cluster, [realData('data/ergast-2024')]);
  const tasks = cluster.tasksByExecutor();
  console.log('Tasks by executor, from the event log:', tasks);
  assert.equal(Object.keys(tasks), ['0', '1']);
});

withRealData(test, 'ergast-weekly, folder by folder, equals DuckDB after each', async () => {
  const weeks = readdirSync(realData('data/ergast-weekly')).sort();
  await buildOn(
    await startSparkConnect(),
    weeks.map((week) => realData('data/ergast-weekly', week)),
  );
});

test.run();
