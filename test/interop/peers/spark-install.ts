import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { installed, run, virtualEnvironment } from './install.js';

const spark = '4.2.0';
const delta = '4.4.1';
const artifact = `delta-spark_${spark.split('.', 2).join('.')}_2.13`;

const pom = `<project>
  <modelVersion>4.0.0</modelVersion>
  <groupId>podium-lake</groupId><artifactId>delta-jars</artifactId><version>0</version>
  <dependencies>
    <dependency><groupId>io.delta</groupId><artifactId>${artifact}</artifactId><version>${delta}</version></dependency>
  </dependencies>
</project>`;

/**
 * Installs Spark and the Delta jars that go with it. Needs Python, Java 17 and Maven.
 * `env` and `settings` turn Delta on and keep Spark on loopback.
 */
export async function installSpark() {
  const [python, folder] = await Promise.all([
    virtualEnvironment('spark', [`pyspark==${spark}`, `delta-spark==${delta}`]),
    installed('delta-jars', [`io.delta:${artifact}:${delta}`], async (cwd) => {
      writeFileSync(join(cwd, 'pom.xml'), pom);
      const goal = 'org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy-dependencies';
      await run('mvn', ['-B', '-q', goal, '-DincludeScope=runtime', '-DoutputDirectory=jars'], { cwd });
    }),
  ]);
  const packages = await run(python, ['-c', 'import sysconfig; print(sysconfig.get_path("purelib"))']);
  const sparkHome = join(packages.trim(), 'pyspark');

  // A second version of a library that Spark ships would clash with it.
  const library = (jar: string) => jar.replace(/-\d[^_]*\.jar$/, '');
  const shipped = new Set(readdirSync(join(sparkHome, 'jars')).map(library));
  const jars = readdirSync(join(folder, 'jars'))
    .filter((jar) => !shipped.has(library(jar)))
    .map((jar) => join(folder, 'jars', jar));

  const env = { SPARK_HOME: sparkHome, SPARK_LOCAL_IP: '127.0.0.1', PYSPARK_PYTHON: python };
  const settings = {
    'spark.sql.extensions': 'io.delta.sql.DeltaSparkSessionExtension',
    'spark.sql.catalog.spark_catalog': 'org.apache.spark.sql.delta.catalog.DeltaCatalog',
    'spark.driver.host': '127.0.0.1',
    'spark.driver.bindAddress': '127.0.0.1',
    'spark.ui.enabled': 'false',
    'spark.sql.shuffle.partitions': '1',
    'spark.databricks.delta.snapshotPartitions': '1',
  };
  return { python, sparkHome, jars, env, settings, versions: [`Spark ${spark}`, `Delta ${delta}`] };
}
