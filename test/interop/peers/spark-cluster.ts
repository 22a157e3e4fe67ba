import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratch } from '../../support/scratch.js';
import { startChild } from './child.js';
import { startSparkConnect } from './spark-connect.js';
import { installSpark } from './spark-install.js';

/** Starts a standalone master, two workers of one core each, and a Connect server that uses them. */
export async function startSparkCluster() {
  const { sparkHome, env } = await installSpark();
  const daemon = (name: string, args: string[]) =>
    startChild(
      join(sparkHome, 'bin', 'spark-class'),
      [`org.apache.spark.deploy.${name}`, '--host', '127.0.0.1', '--port', '0', '--webui-port', '0', ...args],
      {
        cwd: scratch(),
        env: { ...env, SPARK_SCALA_VERSION: '2.13', SPARK_MASTER_OPTS: '-Dspark.master.rest.enabled=false' },
      },
    );

  const master = daemon('master.Master', []);
  const [, masterUrl] = await master.printed(/Starting Spark master at (spark:\S+)\s/);
  const workers = [1, 2].map(() =>
    daemon('worker.Worker', ['--cores', '1', '--memory', '2g', '--work-dir', scratch(), masterUrl]),
  );
  await Promise.all(workers.map((worker) => worker.printed(/Successfully registered with master/)));

  const eventLog = scratch();
  const server = await startSparkConnect({
    'spark.master': masterUrl,
    'spark.executor.memory': '1500m',
    'spark.eventLog.enabled': 'true',
    'spark.eventLog.dir': `file:${eventLog}`,
    'spark.eventLog.compress': 'false',
    'spark.eventLog.rolling.enabled': 'false',
    // As on a real cluster: compiled and adaptive plans, over several partitions.
    'spark.sql.adaptive.enabled': 'true',
    'spark.sql.adaptive.coalescePartitions.minPartitionSize': '64k',
    'spark.sql.codegen.wholeStage': 'true',
    'spark.sql.codegen.factoryMode': 'FALLBACK',
    'spark.sql.constraintPropagation.enabled': 'true',
    'spark.sql.shuffle.partitions': '3',
    'spark.sql.leafNodeDefaultParallelism': '2',
  });

  return {
    url: server.url,
    /** From Spark's event log: how many tasks each executor has finished. */
    tasksByExecutor() {
      const tasks: Record<string, number> = {};
      for (const line of readFileSync(
        join(
          eventLog,
          readdirSync(eventLog).find((name) => name.startsWith('app-')),
        ),
        'utf8',
      )
        .split('\n')
        .slice(0, -1)) {
        if (!line.startsWith('{"Event":"SparkListenerTaskEnd"')) continue;
        const { 'Task Info': task, 'Task End Reason': end } = JSON.parse(line);
        if (end.Reason === 'Success') tasks[task['Executor ID']] = (tasks[task['Executor ID']] ?? 0) + 1;
      }
      return tasks;
    },
    stop: () => Promise.all([server, ...workers, master].map((peer) => peer.stop())),
  };
}
