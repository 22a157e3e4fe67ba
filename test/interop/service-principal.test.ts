/** The real Azure SDKs sign in as a service principal, against a stand-in for the directory and the account. */
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:https';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { runTogether } from '../support/run-together.js';
import { scratch } from '../support/scratch.js';
import { run } from './peers/install.js';

const folder = scratch();
const selfSigned = 'req -x509 -newkey rsa:2048 -nodes -keyout key -out cert -subj /CN=test -addext';
await run('openssl', [...selfSigned.split(' '), 'subjectAltName=IP:127.0.0.1'], { cwd: folder });
const [key, cert] = ['key', 'cert'].map((name) => readFileSync(join(folder, name)));

const server = createServer({ key, cert }, async (request, response) => {
  const json = (status, body) =>
    response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
  const form = new URLSearchParams(await text(request));
  if (request.url.includes('openid-configuration')) {
    const token = `${origin}/adfs/token`;
    return json(200, {
      issuer: `${origin}/adfs`,
      token_endpoint: token,
      authorization_endpoint: token,
      jwks_uri: token,
    });
  }
  if (request.url.startsWith('/adfs/token')) {
    const secret = form.get('client_secret');
    if (secret === 'right-secret')
      return json(200, { access_token: 'granted', token_type: 'Bearer', expires_in: 3600 });
    return json(401, { error: 'invalid_client', error_description: `${secret} is wrong` });
  }
  if (request.headers.authorization !== 'Bearer granted') return response.writeHead(403).end();
  response.writeHead(200, { 'content-length': 42, 'last-modified': new Date(0).toUTCString() }).end();
});
await once(server.listen(0, '127.0.0.1'), 'listening');
const origin = `https://127.0.0.1:${server.address().port}`;
test.after(() => server.close());

async function signIn(secret: string) {
  for (const name of Object.keys(process.env)) if (name.startsWith('AZURE_')) delete process.env[name];
  Object.assign(process.env, {
    NODE_EXTRA_CA_CERTS: join(folder, 'cert'),
    // These two keep the SDK from asking the metadata service, and from checking the directory with Microsoft.
    AZURE_TOKEN_CREDENTIALS: 'EnvironmentCredential',
    AZURE_TENANT_ID: 'adfs',
    AZURE_AUTHORITY_HOST: origin,
    AZURE_CLIENT_ID: 'pipeline',
    AZURE_CLIENT_SECRET: secret,
    AZURE_STORAGE_ENDPOINT: `${origin}/podium`,
  });
  const location = 'abfss://lake@podium.dfs.core.windows.net/f';
  return (await runTogether(new URL('../support/stat-alone.ts', import.meta.url), [[location]]))[0];
}

test('a service principal in the environment is used', async () => {
  assert.equal(await signIn('right-secret'), { path: '', size: 42, modifiedAt: 0 });
});

test('a wrong secret is reported as that, and not shown', async () => {
  const { code, message } = await signIn('wrong-secret');
  assert.is(code, 'STORAGE_DENIED', message);
  assert.match(message, '*** is wrong', message);
});

test.run();
