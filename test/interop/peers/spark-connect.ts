import { join } from 'node:path';
import { scratch } from '../../support/scratch.js';
import { startChild } from './child.js';
import { installSpark } from './spark-install.js';

/** On small tables Spark's time goes into planning and compiling, so these trade throughput for latency. */
const SMALL_DATA = {
  'spark.sql.adaptive.enabled': 'false',
  'spark.sql.codegen.wholeStage': 'false',
  'spark.sql.codegen.factoryMode': 'NO_CODEGEN',
  'spark.sql.codegen.cache.maxEntries': '5000',
  'spark.sql.constraintPropagation.enabled': 'false',
  'spark.sql.ui.explainMode': 'simple',
  'spark.sql.maxPlanStringLength': '100',
  'spark.sql.ui.retainedExecutions': '1',
  'spark.ui.retainedJobs': '10',
  'spark.ui.retainedStages': '10',
  'spark.locality.wait': '0',
  'spark.sql.leafNodeDefaultParallelism': '1',
};
const JVM = ['-XX:+UseSerialGC', '-XX:TieredStopAtLevel=1', '-XX:ReservedCodeCacheSize=400m', '-Xms1g'].join(' ');

/**
 * Starts a Spark Connect server with Delta, on loopback. `url` is its connection string.
 * `settings` go over the defaults; `spark.master` among them attaches it to a cluster.
 */
export async function startSparkConnect(settings: Record<string, string> = {}) {
  const spark = await installSpark();
  const folder = scratch({
    'log4j2.properties': [
      'appender.console.type = Console',
      'appender.console.name = console',
      'rootLogger.level = off',
      'rootLogger.appenderRef.console.ref = console',
      'logger.connect.name = org.apache.spark.sql.connect.service.SparkConnectServer',
      'logger.connect.level = info',
    ].join('\n'),
  });
  const all = {
    ...spark.settings,
    ...SMALL_DATA,
    'spark.master': 'local[2]',
    'spark.driver.memory': '3g',
    'spark.local.dir': folder,
    'spark.driver.extraClassPath': spark.jars.join(':'),
    'spark.executor.extraClassPath': spark.jars.join(':'),
    'spark.driver.extraJavaOptions': `${JVM} -Djava.io.tmpdir=${folder}`,
    'spark.executor.extraJavaOptions': JVM,
    'spark.connect.grpc.binding.address': '127.0.0.1',
    'spark.connect.grpc.binding.port': '0',
    ...settings,
  };
  const server = startChild(
    join(spark.sparkHome, 'bin', 'spark-submit'),
    [
      ...Object.entries(all).flatMap(([key, value]) => ['--conf', `${key}=${value}`]),
      ...['--class', 'org.apache.spark.sql.connect.service.SparkConnectServer', 'spark-internal'],
    ],
    { cwd: folder, env: { ...spark.env, SPARK_CONF_DIR: folder } },
  );
  const [, port] = await server.printed(/Spark Connect server started at: \S+:(\d+)\s/);
  return { url: `sc://127.0.0.1:${port}`, port: Number(port), stop: server.stop };
}
