import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { bronze } from '../../packages/bronze/src/index.js';
import { withLake } from '../../packages/bronze/test/lake.js';
import { zipOf } from '../../packages/bronze/test/workbook.js';
import { openStorage } from '../../packages/delta/src/index.js';
import { rejects } from '../support/rejects.js';
import { startObjectStores } from './peers/object-stores.js';

const stores = await startObjectStores();
test.after(() => Promise.all(stores.map((store) => store.stop())));

for (const { name, newLocation } of stores) {
  test(
    `${name}: a folder, a file or a zip is a source, and a replaced file is read again`,
    withLake(bronze('t'), async ({ build, rows }) => {
      const location = newLocation();
      const storage = await openStorage(location);
      await rejects(build(location), 'SOURCE_NOT_FOUND');
      await storage.put('raw/2024-03-01/t.csv', Buffer.from('id\n1\n'));
      await storage.put('raw/t/empty.json', Buffer.alloc(0));
      assert.equal(await build(`${location}/raw`), ['2024-03-01/t.csv', 't/empty.json']);
      assert.equal(await build(`${location}/raw/2024-03-01/t.csv`), []);

      await storage.put('raw/2024-03-01/t.csv', Buffer.from('id\n2\n'));
      assert.equal(await build(`${location}/raw`), ['2024-03-01/t.csv']);
      await storage.put('all.zip', zipOf({ 't.json': '{"id":3}' }));
      assert.equal(await build(`${location}/all.zip`), ['t.json']);
      assert.equal(await rows(), [{ id: '1' }, { id: '2' }, { id: '3' }]);
    }),
  );
}

test.run();
