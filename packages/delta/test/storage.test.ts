import { existsSync, mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { inspect } from 'node:util';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { withFailingCall } from '../../../test/support/failing-call.js';
import { rejects } from '../../../test/support/rejects.js';
import { runTogether } from '../../../test/support/run-together.js';
import { scratch } from '../../../test/support/scratch.js';
import { bytes, paths, storageContract, text } from '../../../test/support/storage-contract.js';
import { openStorage, withoutSecrets } from '../src/index.js';

storageContract(test, 'disk', () => join(scratch(), 'not/there/yet'));

test('paths and file URLs name the same folder, and reading creates nothing', async () => {
  const folder = join(scratch(), 'a b%20');
  for (const location of [folder, `${folder}/`, pathToFileURL(folder).href]) {
    const storage = await openStorage(location);
    assert.is(storage.location, folder);
    await storage.list('');
  }
  assert.not(existsSync(folder));
  assert.is((await openStorage('lake')).location, resolve('lake'));
});

test('symbolic links are followed, but not in circles', async () => {
  const [folder, other] = [scratch({ 'a/f': '' }), scratch({ g: '' })];
  symlinkSync(other, join(folder, 'linked'));
  symlinkSync(folder, join(other, 'back'));
  symlinkSync(folder, join(folder, 'a/up'));
  symlinkSync(join(folder, 'a/f'), join(folder, 'file'));
  symlinkSync(join(folder, 'gone'), join(folder, 'broken'));
  assert.equal(paths(await (await openStorage(folder)).list('', { recursive: true })), ['a/f', 'file', 'linked/g']);
});

test('a file in place of a folder, and the reverse, are named', async () => {
  const folder = scratch({ lake: '' });
  const storage = await openStorage(join(folder, 'lake'));
  await rejects(storage.putIfAbsent('log/0', bytes('')), 'NOT_A_FOLDER', join(folder, 'lake'));
  await rejects(storage.list(''), 'NOT_A_FOLDER');
  await rejects(storage.localOutput(), 'NOT_A_FOLDER');
  mkdirSync(join(folder, 'taken'));
  await rejects((await openStorage(folder)).put('taken', bytes('')), 'NOT_A_FILE', 'taken');
});

test('a write that the disk refuses says why and leaves nothing', async () => {
  const refusals = [
    ['writeFileSync', 'ENOSPC', 'STORAGE_FULL', 'Free some space'],
    ['openSync', 'EACCES', 'STORAGE_DENIED', 'permission'],
    ['openSync', 'EROFS', 'STORAGE_DENIED', 'read-only'],
    ['linkSync', 'ENOSPC', 'STORAGE_FULL', 'full'],
    ['linkSync', 'EPERM', 'STORAGE_UNSAFE', 'hard links'],
  ];
  for (const [call, errno, code, advice] of refusals) {
    const folder = scratch();
    const storage = await openStorage(folder);
    await rejects(
      withFailingCall(call, errno, () => storage.putIfAbsent('0.json', bytes('x'))),
      code,
      '0.json',
      advice,
    );
    assert.equal(readdirSync(folder), []);
  }
});

test('a failed put keeps the old content', async () => {
  const storage = await openStorage(scratch({ f: 'old' }));
  await rejects(
    withFailingCall('writeFileSync', 'ENOSPC', () => storage.put('f', bytes('new'))),
    'STORAGE_FULL',
  );
  assert.is(text(await storage.read('f')), 'old');
});

test('a location that cannot be used is refused without quoting its secret', async () => {
  const refused = [
    ['', 'empty'],
    ['gs://bucket/lake?key=hunter2', 'not supported'],
    ['s3://', 'no bucket'],
    ['s3://id:hunter2@bucket/lake', 'credentials'],
    ['s3a://id:a/hunter2@bucket/lake', 'credentials'],
    ['s3://bucket/lake?X-Amz-Signature=hunter2', 'credentials'],
    ['abfss://lake:hunter2@account.dfs.core.windows.net', 'credentials'],
    ['az://lake/a?key=hunter2', 'not a SAS token'],
    ['file://host/lake', 'no local path'],
  ];
  for (const [location, reason] of refused) {
    assert.not.match(inspect(await rejects(openStorage(location), 'INVALID_LOCATION', reason)), 'hunter2');
    assert.not.match(withoutSecrets(location), 'hunter2');
  }
  await rejects(openStorage('s3://bucket', { cacheBytes: -1 }), 'INVALID_OPTION', 'cacheBytes');
});

test('a missing SDK gives the install command', async () => {
  const calls = ['s3://bucket/f', 'az://lake@account/f'].map((location) => [location, { withoutSdks: true }]);
  const [s3, azure] = await runTogether(new URL('../../../test/support/stat-alone.ts', import.meta.url), calls);
  assert.equal([s3.code, azure.code], ['SDK_MISSING', 'SDK_MISSING']);
  assert.match(s3.message, 'npm install @aws-sdk/client-s3');
  assert.match(azure.message, 'npm install @azure/storage-blob');
});

test('withoutSecrets changes nothing else', () => {
  for (const location of ['/a/b?c', 'abfss://c@a.dfs.core.windows.net/t=1:2/x@y', 'http://localhost:80/a@b']) {
    assert.is(withoutSecrets(location), location);
  }
  assert.is(withoutSecrets('https://me:hunter2@host/a.zip?sig=hunter2'), 'https://host/a.zip');
});

test.run();
