import { randomBytes, randomUUID } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { inspect } from 'node:util';
import { ContainerSASPermissions } from '@azure/storage-blob';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { openStorage } from '../../packages/delta/src/index.js';
import { rejects } from '../support/rejects.js';
import { bytes, digest, paths, publish, storageContract, text } from '../support/storage-contract.js';
import { startObjectStores } from './peers/object-stores.js';

const stores = await startObjectStores();
const [s3, azure] = stores;
test.after(() => Promise.all(stores.map((store) => store.stop())));
test.before.each(() => {
  for (const { proxy } of stores) Object.assign(proxy, { seen: [], fault: () => undefined });
});

/** The faults befall the requests that match, one each. */
const inTurn =
  (matches, ...faults) =>
  (request) =>
    matches(request) ? faults.shift() : undefined;
const isCommit = ({ method, url }) => method === 'PUT' && /commit(\?|$)/.test(url);
const assertHidden = (value, secret) => assert.not.match(inspect(value, { depth: 20, showHidden: true }), secret);

for (const { name, proxy, newLocation, url, secret } of stores) {
  storageContract(test, name, newLocation);

  test(`${name}: a commit knows itself whatever befalls the request`, async () => {
    for (const fault of ['drop-reply', 'busy-after', 'send-twice', 'drop-request', 'busy']) {
      const storage = await openStorage(newLocation());
      proxy.fault = inTurn(isCommit, fault);
      assert.is(await storage.putIfAbsent('commit', bytes('ours')), true, fault);
      proxy.fault = inTurn(isCommit, fault);
      assert.is(await storage.putIfAbsent('commit', bytes('ours')), false, fault);
      assert.equal(paths(await storage.list('')), ['commit']);
      assert.is(proxy.seen.filter((request) => request.fault === fault).length, 2);
    }
  });

  test(`${name}: with no reply at all, a commit is read back or said to be in doubt`, async () => {
    const storage = await openStorage(newLocation(), { attempts: 2 });
    proxy.fault = (request) => (isCommit(request) ? 'drop-reply' : undefined);
    assert.is(await storage.putIfAbsent('a/commit', bytes('ours')), true);
    assert.is(await storage.putIfAbsent('a/commit', bytes('other')), false);
    proxy.fault = (request) => (isCommit(request) ? 'drop-request' : undefined);
    await rejects(storage.putIfAbsent('b/commit', bytes('')), 'WRITE_OUTCOME_UNKNOWN', 'b/commit');
    proxy.fault = () => 'drop-reply';
    await rejects(storage.putIfAbsent('c/commit', bytes('')), 'WRITE_OUTCOME_UNKNOWN', 'c/commit');
  });

  test(`${name}: every kind of request outlasts every passing fault`, async () => {
    const content = randomBytes(9 * 1024 * 1024);
    for (const fault of ['busy', 'drop-reply', 'cut-reply']) {
      const storage = await openStorage(newLocation());
      const tried = new Set();
      proxy.fault = ({ method, url, headers }) => {
        const request = `${method} ${url} ${headers.range ?? headers['x-ms-range']}`;
        return tried.size < tried.add(request).size ? fault : undefined;
      };
      await storage.put('large', content);
      assert.is(await storage.putIfAbsent('commit', bytes('ours')), true);
      assert.is(digest(await storage.read('large')), digest(content));
      assert.is((await storage.stat('large')).size, content.length);
      await storage.delete(['commit']);
      assert.equal(paths(await storage.list('')), ['large']);
      const parts = [...tried].filter((request: string) => /partNumber=|blockid=/.test(request));
      assert.is(parts.length, 2);
    }
  });

  test(`${name}: a store that stays down or silent is given up on`, async () => {
    const storage = await openStorage(newLocation(), { attempts: 3, timeoutMs: 1000 });
    proxy.fault = inTurn(() => true, 'hang', 'busy', 'busy', 'hang');
    await rejects(storage.list(''), 'STORAGE_UNAVAILABLE', storage.location, '503');
    await rejects((await openStorage(url, { attempts: 1, timeoutMs: 300 })).read('f'), 'STORAGE_UNAVAILABLE', '300 ms');
  });

  test(`${name}: a file replaced during a download is not stitched together`, async () => {
    const storage = await openStorage(newLocation());
    await storage.put('f', randomBytes(9 * 1024 * 1024));
    proxy.fault = async ({ method, headers }) => {
      const isSecondPart = method === 'GET' && !(headers.range ?? headers['x-ms-range']).startsWith('bytes=0-');
      if (isSecondPart) await storage.put('f', randomBytes(9 * 1024 * 1024));
    };
    await rejects(storage.read('f'), 'FILE_CHANGED');
  });

  test(`${name}: the cache keeps what is in use, and stays within its bound`, async () => {
    const location = newLocation();
    const [a, b, c] = ['a', 'b', 'c'].map((letter) => ({ path: `${letter}-${randomUUID()}.parquet`, size: 100 }));
    const storage = await openStorage(location, { cacheBytes: 250 });
    for (const { path } of [a, b, c]) await storage.put(path, bytes(path[0].repeat(100)));
    const downloads = () => proxy.seen.filter(({ method }) => method === 'GET').length;

    const [first, again] = await Promise.all([storage.localFiles([a, b]), storage.localFiles([a])]);
    assert.is(downloads(), 2);
    await rejects(storage.localFiles([c]), 'CACHE_TOO_SMALL', location, '300', '250', 'PODIUM_CACHE_BYTES');
    first.release();
    first.release();
    const last = await storage.localFiles([c]);
    assert.equal(
      first.paths.map((file) => existsSync(file)),
      [true, false],
    );
    assert.is(readFileSync(last.paths[0], 'utf8'), 'c'.repeat(100));
    again.release();
    last.release();

    await storage.delete([c.path]);
    await rejects(storage.localFiles([c]), 'FILE_NOT_FOUND', c.path);
    await publish(storage, { [c.path]: 'd'.repeat(100) });
    const before = downloads();
    const written = await storage.localFiles([c]);
    assert.equal([readFileSync(written.paths[0], 'utf8'), downloads()], ['d'.repeat(100), before]);
    written.release();
  });

  test(`${name}: errors name the cause and no secret`, async () => {
    await rejects((await openStorage(`${url}-missing/t`)).list(''), 'BUCKET_NOT_FOUND', `${url}-missing`);
    await rejects((await openStorage(`${url}-missing/t`)).read('f'), 'BUCKET_NOT_FOUND');
    const storage = await openStorage(newLocation());
    proxy.fault = () => 'deny-and-quote';
    const error = await rejects(storage.putIfAbsent('commit', bytes('')), 'STORAGE_DENIED', 'commit', '403');
    for (const hidden of [secret, /Signature=\w|SharedKey \w|dummy/]) assertHidden([error, storage], hidden);
  });
}

test('a store that ignores the condition can be read but takes no commit', async () => {
  const storage = await openStorage(s3.newLocation());
  await storage.put('commit', bytes('theirs'));
  s3.proxy.fault = () => 'ignore-condition';
  await rejects(storage.putIfAbsent('commit', bytes('ours')), 'STORAGE_UNSAFE', 'If-None-Match');
  await rejects(storage.child('t').putIfAbsent('commit', bytes('ours')), 'STORAGE_UNSAFE');
  assert.is(text(await storage.read('commit')), 'theirs');
  assert.equal(paths(await storage.list('', { recursive: true })), ['commit']);
});

test('s3a:// and options reach the same bucket', async () => {
  await (await openStorage('s3://lake/same')).put('f', bytes('x'));
  const credentials = { accessKeyId: 'other', secretAccessKey: 'other-secret' };
  const storage = await openStorage('s3a://lake/same/', {
    s3: { endpoint: `http://127.0.0.1:${s3.port}`, credentials },
  });
  assert.equal([storage.location, text(await storage.read('f')), s3.proxy.seen.length], ['s3a://lake/same', 'x', 1]);
});

test('Azure takes a key or a SAS token, which is never shown', async () => {
  const location = 'abfss://lake@podium.dfs.core.windows.net/same';
  const endpoint = `http://127.0.0.1:${azure.proxy.port}/podium`;
  await (await openStorage(location, { azure: { endpoint, accountKey: azure.secret } })).put('f', bytes('x'));
  const wrongKey = await openStorage(location, { azure: { endpoint, accountKey: btoa('wrong') } });
  await rejects(wrongKey.read('f'), 'STORAGE_DENIED');

  const grant = { permissions: ContainerSASPermissions.parse('rl'), expiresOn: new Date(Date.now() + 3_600_000) };
  const { search, searchParams } = new URL(await azure.container.generateSasUrl(grant));
  const storage = await openStorage(location + search, { azure: { endpoint } });
  assert.equal([storage.location, text(await storage.read('f'))], [location, 'x']);
  const errors = [await rejects(storage.put('f', bytes('y')), 'STORAGE_DENIED')];
  azure.proxy.fault = () => 'deny-and-quote';
  errors.push(await rejects(storage.list(''), 'STORAGE_DENIED', '?***&comp=list'));
  const signature = searchParams.get('sig');
  for (const hidden of [signature, encodeURIComponent(signature)]) assertHidden([errors, storage], hidden);
});

test("Azure: one account's connection string is not used for another", async () => {
  const azureOptions = { connectionString: process.env.AZURE_STORAGE_CONNECTION_STRING };
  const error = await rejects(openStorage('az://lake@other/t', { azure: azureOptions }), 'INVALID_OPTION', 'not other');
  assertHidden(error, azure.secret);
});

test('Azure: the folders of a Data Lake account are not files', async () => {
  await azure.container.getBlockBlobClient('tree/folder').upload('', 0, { metadata: { hdi_isfolder: 'true' } });
  const storage = await openStorage('az://lake/tree');
  await storage.put('folder/f', bytes(''));
  assert.equal(paths(await storage.list('', { recursive: true })), ['folder/f']);
  assert.is(await storage.stat('folder'), undefined);
});

test.run();
