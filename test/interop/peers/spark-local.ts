import { startPython } from './python.js';
import { installSpark } from './spark-install.js';

/** Starts Spark in local mode, in one JVM. `call` runs the functions of spark_peer.py. */
export async function startLocalSpark() {
  const { python, jars, env, settings } = await installSpark();
  const peer = startPython(python, 'spark_peer', env);
  await peer.call('start', { ...settings, 'spark.driver.extraClassPath': jars.join(':') });
  return peer;
}
