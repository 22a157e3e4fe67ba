import { PodiumError } from '@podium-lake/core';

/** Turns one of our locations into the cluster's name for it. */
export type Locate = (location: string) => string;

function accountFromEnvironment(container: string): string {
  const variable = (name: string) => process.env[`AZURE_STORAGE_${name}`];
  const account =
    /(?:^|;)AccountName=([^;]+)/i.exec(variable('CONNECTION_STRING') ?? '')?.[1] ||
    variable('ACCOUNT') ||
    variable('ACCOUNT_NAME');
  if (account) return account;
  throw new PodiumError(
    'INVALID_LOCATION',
    `Spark needs the storage account of the container ${container}. ` +
      `Give the lake as abfss://${container}@ACCOUNT.dfs.core.windows.net/FOLDER, or set AZURE_STORAGE_ACCOUNT.`,
    { container },
  );
}

/** Hadoop knows an Azure container only by the full name of its account's Data Lake endpoint. */
function azureAuthority(authority: string): string {
  const [container = '', host = accountFromEnvironment(container)] = authority.split('@');
  return `${container}@${host.includes('.') ? host.replace('.blob.', '.dfs.') : `${host}.dfs.core.windows.net`}`;
}

/**
 * A location as Hadoop's file systems spell it. Hadoop takes the path as it stands, without URL escapes.
 * `mounts` gives the cluster's own names for some folders; the longest that holds the location applies.
 */
export function hadoopPath(location: string, mounts: Readonly<Record<string, string>> = {}): string {
  const trim = (folder: string) => folder.replace(/\/+$/, '');
  const [mount] = Object.entries(mounts)
    .filter(([ours]) => `${location}/`.startsWith(`${trim(ours)}/`))
    .sort(([a], [b]) => b.length - a.length);
  if (mount) return trim(mount[1]) + location.slice(trim(mount[0]).length);

  const [, scheme, authority = '', path = ''] = /^([a-z][a-z0-9]+):\/\/([^/]*)(.*)$/s.exec(location) ?? [];
  if (scheme === 's3') return `s3a://${authority}${path}`;
  if (scheme === 'az' || scheme === 'abfs' || scheme === 'abfss') return `abfss://${azureAuthority(authority)}${path}`;
  if (scheme) return location;
  // Without a scheme, a path would be one on the cluster's default file system.
  return location.startsWith('/') ? `file:${location}` : `file:/${location.replaceAll('\\', '/')}`;
}
