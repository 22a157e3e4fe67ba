import { PodiumError } from '@podium-lake/core';
import type { CallFailure } from './channel.js';
import type { Connection } from './connection-string.js';

/** Where it is set, gRPC trusts the certificates in this file and not those that Node does. */
const GRPC_ROOTS = 'GRPC_DEFAULT_SSL_ROOTS_FILE_PATH';

/** A message without the query plan, the statement and the JVM stack that Spark puts after it. */
function gist(message: string): string {
  const [text = ''] = message.split(/\n== (?:SQL|DataFrame)|\n\s*at [\w.$]+\(|\n+Driver stacktrace|;\n/);
  return text.replace(/\s*(SQLSTATE: \w{5}(; line \d+ pos \d+)?|Resolution note:\s*$)/g, '').trim();
}

/**
 * The error for a failed call. `causes` are the messages of Spark's exception and its causes, outermost first.
 * The outer ones tell which file or task failed, and the innermost why.
 */
export function sparkError(failure: CallFailure, connection: Connection, causes: readonly string[]): PodiumError {
  const { address, tls, token } = connection;
  const { errorClass } = failure.info;
  const details = { address, status: failure.status, ...(errorClass ? { errorClass } : {}) };
  const outer = gist(causes[0] ?? failure.message);
  const inner = gist(causes.at(-1) ?? '');
  const reason = outer.includes(inner) ? outer : `${outer} Caused by: ${inner}`;
  const error = (code: string, message: string) => new PodiumError(code, message, details);

  if (failure.status === 'UNAUTHENTICATED' || failure.status === 'PERMISSION_DENIED') {
    const advice = token ? 'Check the token' : 'Add /;token=… to the connection string';
    return error('SPARK_ACCESS_DENIED', `Spark at ${address} refused access (${reason}). ${advice}.`);
  }
  if (errorClass?.startsWith('INVALID_HANDLE.SESSION')) {
    const message = `Spark at ${address} was restarted or closed the session. Run the same command again.`;
    return error('SPARK_UNAVAILABLE', message);
  }
  if (['UNAVAILABLE', 'DEADLINE_EXCEEDED', 'UNIMPLEMENTED', 'CANCELLED'].includes(failure.status)) {
    const roots = process.env[GRPC_ROOTS] ? GRPC_ROOTS : 'NODE_EXTRA_CA_CERTS';
    const transport = tls
      ? `that it speaks TLS with a certificate that is trusted here (see ${roots})`
      : 'whether it needs /;use_ssl=true';
    return error(
      'SPARK_UNAVAILABLE',
      `No answer from Spark at ${address} (${reason}). Check that a Spark Connect server listens there and ` +
        `${transport}, then run the same command again.`,
    );
  }
  if (
    /DELTA_CONFIGURE_SPARK_SESSION|Failed to find the data source: delta|query on files: delta|provider 'delta' does not/i.test(
      reason,
    )
  ) {
    return error(
      'SPARK_WITHOUT_DELTA',
      `Spark at ${address} does not have Delta Lake turned on. Start it with the delta-spark package, ` +
        'spark.sql.extensions=io.delta.sql.DeltaSparkSessionExtension and ' +
        'spark.sql.catalog.spark_catalog=org.apache.spark.sql.delta.catalog.DeltaCatalog.',
    );
  }
  if (
    /PATH_NOT_FOUND|_delta_log does not exist|DELTA_(PATH_DOES_NOT_EXIST|MISSING_DELTA_TABLE)|No FileSystem for|Class \S+FileSystem not/.test(
      reason,
    )
  ) {
    return error(
      'SPARK_CANNOT_REACH_LAKE',
      `Spark at ${address} cannot reach the lake: ${reason} Put the lake on an object store that the cluster has a ` +
        'connector and credentials for, or in a folder that all its machines share.',
    );
  }
  return error('SQL_FAILED', `Spark: ${reason}`);
}
