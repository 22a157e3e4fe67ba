import type { BlobServiceClient, ContainerClient } from '@azure/storage-blob';
import { messageOf, PodiumError } from '../../errors.js';
import { loadSdk } from '../remote/load-sdk.js';
import type { RemoteAddress } from '../remote/remote-address.js';
import { redact } from '../secrets.js';
import type { AzureOptions } from '../storage-options.js';

const packages = '@azure/storage-blob@12.32 @azure/identity@4.13.1';
const pipeline = { retryOptions: { maxTries: 1 } };

/** The client of a container. Credentials come from the URL, else the options, else the environment. */
export async function azureContainer(
  address: RemoteAddress,
  options: AzureOptions,
): Promise<{ container: ContainerClient; secrets: (string | undefined)[] }> {
  const named = address.host?.split('.')[0] ?? options.accountName;
  const environment = environmentFor(named);
  const given = address.sasToken ? { sasToken: address.sasToken } : options;
  const login: AzureOptions =
    given.sasToken || options.connectionString || options.accountKey || options.credential ? given : environment;
  const connectionKey = field(login.connectionString, 'AccountKey');
  const secrets = [login.sasToken, login.accountKey, login.connectionString, connectionKey];

  const accountName = named ?? environment.accountName;
  const host = address.host?.includes('.') ? address.host : accountName && `${accountName}.blob.core.windows.net`;
  // A Data Lake account answers the blob protocol too, under a sister name.
  const endpoint = options.endpoint ?? environment.endpoint ?? (host && `https://${host.replace('.dfs.', '.blob.')}`);
  try {
    const service = await connect(login, accountName, endpoint);
    if (named && login.connectionString && service.accountName && service.accountName !== named) {
      throw new RangeError(`the connection string is for the account ${service.accountName}, not ${named}`);
    }
    return { container: service.getContainerClient(address.bucket), secrets };
  } catch (error) {
    if (error instanceof PodiumError) throw error;
    const message = `Cannot set up a client for ${address.origin}: ${redact(messageOf(error), secrets)}`;
    throw new PodiumError('INVALID_OPTION', message, { location: address.origin });
  }
}

async function connect(login: AzureOptions, accountName = '', endpoint?: string): Promise<BlobServiceClient> {
  const sdk = await loadSdk(import('@azure/storage-blob'), 'Azure', packages);
  if (login.connectionString) return sdk.BlobServiceClient.fromConnectionString(login.connectionString, pipeline);
  if (!endpoint || (login.accountKey && !accountName)) {
    throw new RangeError(
      'no account is named. Use abfss://CONTAINER@ACCOUNT.dfs.core.windows.net/FOLDER or set AZURE_STORAGE_ACCOUNT.',
    );
  }
  if (login.accountKey) {
    const key = new sdk.StorageSharedKeyCredential(accountName, login.accountKey);
    return new sdk.BlobServiceClient(endpoint, key, pipeline);
  }
  if (login.sasToken) {
    return new sdk.BlobServiceClient(`${endpoint}?${login.sasToken.replace(/^\?/, '')}`, undefined, pipeline);
  }
  const credential =
    login.credential ?? new (await loadSdk(import('@azure/identity'), 'Azure', packages)).DefaultAzureCredential();
  return new sdk.BlobServiceClient(endpoint, credential, pipeline);
}

/** Settings that belong to another account than the one asked for would lead to the wrong data, and are passed over. */
function environmentFor(account: string | undefined): AzureOptions {
  const variable = (name: string) => process.env[`AZURE_STORAGE_${name}`] || undefined;
  const fits = (name: string | undefined) => !account || !name || name === account;
  const connectionString = variable('CONNECTION_STRING');
  const accountName = variable('ACCOUNT') ?? variable('ACCOUNT_NAME');
  return {
    ...(fits(field(connectionString, 'AccountName')) && { connectionString }),
    ...(fits(accountName) && {
      accountName,
      endpoint: variable('ENDPOINT'),
      accountKey: variable('KEY') ?? variable('ACCOUNT_KEY'),
      sasToken: variable('SAS_TOKEN'),
    }),
  };
}

const field = (connectionString: string | undefined, name: string) =>
  new RegExp(`(?:^|;)${name}=([^;]*)`, 'i').exec(connectionString ?? '')?.[1];
