import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { BlobServiceClient } from '@azure/storage-blob';
import { scratch } from '../../support/scratch.js';
import { startChild } from './child.js';
import { installed, run } from './install.js';

/** The last release that runs on Node 20. */
const pin = 'azurite@3.35.0';
const account = 'podium';
const key = Buffer.from('dummy-secret-of-azure').toString('base64');

/** Starts an Azure Blob Storage server with one empty container. */
export async function startAzurite() {
  const folder = await installed('azurite', [pin], async (cwd) => {
    writeFileSync(join(cwd, 'package.json'), '{}');
    await run('npm', ['install', '--ignore-scripts', '--no-audit', '--no-fund', pin], { cwd });
  });
  const main = join(folder, 'node_modules/azurite/dist/src/blob/main.js');
  const flags = ['--inMemoryPersistence', '--disableTelemetry', '--skipApiVersionCheck', '--silent'];
  const child = startChild(process.execPath, [main, '--blobHost', '127.0.0.1', '--blobPort', '0', ...flags], {
    cwd: scratch(),
    env: { AZURITE_ACCOUNTS: `${account}:${key}` },
  });
  const port = Number((await child.printed(/listens on http:\/\/127\.0\.0\.1:(\d+)\s/))[1]);
  const connectionString = (through: number) =>
    `DefaultEndpointsProtocol=http;AccountName=${account};AccountKey=${key};` +
    `BlobEndpoint=http://127.0.0.1:${through}/${account}`;
  const container = BlobServiceClient.fromConnectionString(connectionString(port)).getContainerClient('lake');
  await container.create();
  return {
    port,
    url: 'az://lake',
    secret: key,
    container,
    /** The environment that leads a client to the server, or to a proxy in front of it. */
    env: (through = port) => ({ AZURE_STORAGE_CONNECTION_STRING: connectionString(through) }),
    stop: child.stop,
  };
}
