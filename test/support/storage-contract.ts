import { createHash, randomBytes } from 'node:crypto';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import * as assert from 'uvu/assert';
import { openStorage } from '../../packages/delta/src/index.js';
import { rejects } from './rejects.js';
import { runTogether } from './run-together.js';

export const bytes = (text: string) => new TextEncoder().encode(text);
export const text = (content?: Uint8Array) => content && new TextDecoder().decode(content);
export const digest = (content: Uint8Array) => createHash('sha256').update(content).digest('hex');
export const paths = (files) => files.map((file) => file.path);

/** Writes files as DuckDB would, and publishes them. */
export async function publish(storage, files: Record<string, string | Uint8Array>) {
  const output = await storage.localOutput();
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(output.directory, path)), { recursive: true });
    writeFileSync(join(output.directory, path), content);
  }
  await output.publish(Object.keys(files));
  await output.close();
}

const oddNames = [
  'a b',
  'a+b',
  'a%20b',
  '100%',
  'é日本🏁',
  'ｚ',
  '🏁',
  'q?x=1&y#z',
  `<'">&amp;`,
  '[1]*{a,b}',
  't=10:00;$@,~',
  ' edge ',
  '0123',
  'true',
];

/** What every Storage promises. `newLocation` gives an empty folder. */
export function storageContract(test, name: string, newLocation: () => string) {
  const contract = (title: string, body) =>
    test(`${name}: ${title}`, async () => body(await openStorage(newLocation())));

  contract('what is missing is no error', async (storage) => {
    assert.equal(await storage.list(''), []);
    assert.equal(await storage.list('a/b', { recursive: true }), []);
    assert.is(await storage.stat('a'), undefined);
    assert.is(await storage.read('a'), undefined);
    assert.is(await storage.read('a', { offset: 0, length: 0 }), undefined);
    await storage.delete(['a', 'b/c']);
  });

  contract('put replaces a file and putIfAbsent never does', async (storage) => {
    assert.is(await storage.putIfAbsent('d/f', bytes('one')), true);
    assert.is(await storage.putIfAbsent('d/f', bytes('two')), false);
    assert.is(await storage.putIfAbsent('d/f', bytes('one')), false);
    assert.is(text(await storage.read('d/f')), 'one');
    await storage.put('d/f', bytes('a three b').subarray(2, 7));
    assert.is(text(await storage.read('d/f')), 'three');
    const { modifiedAt, ...file } = await storage.stat('d/f');
    assert.equal(file, { path: 'd/f', size: 5 });
    assert.ok(Math.abs(modifiedAt - Date.now()) < 600_000);
    assert.is(await storage.stat('d'), undefined);
    assert.equal(paths(await storage.list('', { recursive: true })), ['d/f']);
    await storage.delete(['d/f']);
    assert.is(await storage.putIfAbsent('d/f', bytes('four')), true);
  });

  contract('ranges end where the file does', async (storage) => {
    await storage.put('f', bytes('0123456789'));
    await storage.put('empty', bytes(''));
    const read = async (offset, length) => text(await storage.read('f', { offset, length }));
    assert.equal([await read(0, 1), await read(3, 4), await read(8, 9)], ['0', '3456', '89']);
    assert.equal([await read(4, 0), await read(10, 1), await read(99, 1)], ['', '', '']);
    assert.is(text(await storage.read('empty')), '');
  });

  contract('a listing keeps to its folder', async (storage) => {
    await publish(storage, { 't/a': '', 't/b/c': '', 't/b.x': '', 't/d': '', 't2/a': '', top: '' });
    assert.equal(paths(await storage.list('')), ['top']);
    assert.equal(paths(await storage.list('t')), ['t/a', 't/b.x', 't/d']);
    assert.equal(paths(await storage.list('t/', { recursive: true })), ['t/a', 't/b.x', 't/b/c', 't/d']);
    assert.equal(paths(await storage.list('t', { recursive: true, startAfter: 't/b.x' })), ['t/b/c', 't/d']);
    assert.equal(paths(await storage.child('t').list('b')), ['b/c']);
    assert.is(storage.child('t/b/').location, `${storage.location}/t/b`);
  });

  contract('the root can be a file', async (storage) => {
    await storage.put('dump.zip', bytes('zip'));
    const file = await openStorage(`${storage.location}/dump.zip`);
    assert.equal([(await file.stat('')).size, await storage.stat('')], [3, undefined]);
    const local = await file.localFiles([{ path: '' }]);
    assert.is(readFileSync(local.paths[0], 'utf8'), 'zip');
    local.release();
  });

  contract('no path leads out of the root', async (storage) => {
    for (const path of ['../x', 'a/../../x', '/x']) {
      await rejects(() => storage.child('t').put(path, bytes('')), 'INVALID_PATH', path);
      await rejects(() => storage.child('t').delete([path]), 'INVALID_PATH', path);
    }
  });

  contract('more than 1,000 files are listed whole and in order', async (storage) => {
    const names = Array.from({ length: 1010 }, (_, index) => `log/${String(index).padStart(20, '0')}.json`);
    await publish(storage, Object.fromEntries(names.map((path) => [path, 'x'])));
    assert.equal(paths(await storage.list('log')), names);
    assert.equal(paths(await storage.list('', { recursive: true })), names);
    assert.equal(paths(await storage.list('log', { startAfter: names[3] })), names.slice(4));
    assert.equal(await storage.list('log', { startAfter: names.at(-1) }), []);
  });

  contract('odd characters in names stay as they are', async (storage) => {
    const names = oddNames.flatMap((odd) => [`${odd}/${odd}`, `${odd}.x`]).sort();
    for (const path of names) assert.is(await storage.putIfAbsent(path, bytes(path)), true, path);
    assert.equal(paths(await storage.list('', { recursive: true })), names);
    for (const odd of oddNames) {
      assert.equal(paths(await storage.child(odd).list('')), [odd]);
      const after = names.filter((path) => path > `${odd}.x`);
      assert.equal(paths(await storage.list('', { recursive: true, startAfter: `${odd}.x` })), after);
    }
    const local = await storage.localFiles(names.map((path) => ({ path })));
    assert.equal(
      local.paths.map((file) => readFileSync(file, 'utf8')),
      names,
    );
    local.release();
    await storage.delete(names);
    assert.equal(await storage.list('', { recursive: true }), []);
  });

  contract('a large file comes back as it went in', async (storage) => {
    const content = randomBytes(17 * 1024 * 1024);
    await publish(storage, { 'p=1/large': content });
    assert.is(digest(await storage.read('p=1/large')), digest(content));
    const range = { offset: 5, length: 9 * 1024 * 1024 };
    assert.is(digest(await storage.read('p=1/large', range)), digest(content.subarray(5, 5 + range.length)));
    const local = await storage.localFiles([{ path: 'p=1/large', size: content.length }]);
    assert.is(digest(readFileSync(local.paths[0])), digest(content));
    local.release();
  });

  contract('a replaced file is not served from an old copy', async (storage) => {
    for (const content of ['old', 'new']) {
      await (await openStorage(storage.location)).put('results.csv', bytes(content));
      const local = await storage.localFiles([{ path: 'results.csv', size: 3 }]);
      assert.is(readFileSync(local.paths[0], 'utf8'), content);
      assert.match(local.paths[0], /results\.csv$/);
      local.release();
    }
  });

  contract('of two processes that race for a commit, exactly one wins', async (storage) => {
    const commits = 30;
    const racer = new URL('./commit-racer.ts', import.meta.url);
    const wins = await runTogether(
      racer,
      ['a', 'b'].map((name) => [storage.location, name, commits]),
    );
    for (let commit = 0; commit < commits; commit++) {
      const winners = ['a', 'b'].filter((_, index) => wins[index].includes(commit));
      assert.equal(winners, [text(await storage.read(`log/${commit}`))]);
    }
    assert.is((await storage.list('log')).length, commits);
  });
}
