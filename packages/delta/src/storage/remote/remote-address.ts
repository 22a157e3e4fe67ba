import { PodiumError } from '../../errors.js';
import { insidePath } from '../paths.js';
import { withoutSecrets } from '../secrets.js';

/** The parts of an object store's URL. As in Hadoop and the vendors' tools, its path is literal: `%20` stays `%20`. */
export interface RemoteAddress {
  readonly service: 's3' | 'azure';
  /** The URL of the bucket or container, without secrets. */
  readonly origin: string;
  readonly bucket: string;
  /** What follows the `@` of an Azure URL. */
  readonly host: string | undefined;
  readonly prefix: string;
  readonly sasToken: string | undefined;
}

const services = new Map<string, RemoteAddress['service']>([
  ['s3', 's3'],
  ['s3a', 's3'],
  ['abfss', 'azure'],
  ['abfs', 'azure'],
  ['az', 'azure'],
]);

const forms = { s3: 's3://BUCKET/FOLDER', azure: 'abfss://CONTAINER@ACCOUNT.dfs.core.windows.net/FOLDER' };

/** Undefined if the location is no URL. Errors do not quote it, since a malformed URL can hold a secret anywhere. */
export function remoteAddress(location: string): RemoteAddress | undefined {
  const match = /^([a-z][a-z0-9+.-]+):\/\/([^/?]*)\/*([^?]*)(?:\?(.*))?$/is.exec(location);
  if (!match) return undefined;
  const [, spelling = '', authority = '', path = '', query] = match;
  const scheme = spelling.toLowerCase();
  const invalid = (problem: string) => new PodiumError('INVALID_LOCATION', problem, { scheme });

  const service = services.get(scheme);
  if (!service) {
    throw invalid(`${scheme}:// locations are not supported. Use a path, file://, s3://, s3a://, abfss:// or az://.`);
  }
  if (authority.includes(':') || (service === 's3' && (authority.includes('@') || query !== undefined))) {
    throw invalid(
      `The ${scheme}:// location holds credentials, a port or a query. Write it as ${forms[service]}, ` +
        'and give the credentials and the endpoint in the environment or the storage options.',
    );
  }
  const [, bucket, host] = /^([\w.$-]+)(?:@([a-z0-9.-]+))?$/i.exec(authority) ?? [];
  if (!bucket) throw invalid(`The ${scheme}:// location names no bucket or container. Write it as ${forms[service]}.`);
  if (query !== undefined && !/(^|&)sig=/.test(query)) {
    throw invalid(`What follows the "?" of ${withoutSecrets(location)} is not a SAS token.`);
  }
  const origin = `${scheme}://${authority}`;
  return { service, origin, bucket, host, prefix: insidePath(origin, path), sasToken: query };
}
