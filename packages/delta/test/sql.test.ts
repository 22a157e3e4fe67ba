import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { rejects } from '../../../test/support/rejects.js';
import { sql } from '../src/index.js';

test('names and values stay names and values', () => {
  const query = sql`select ${sql.id('a"b')} where x = ${"it's"} and y in (${[1, -2n]})`;
  assert.is(query.render(), `select "a""b" where x = 'it''s' and y in (1, (-2))`);
});

test('what has no SQL form is refused', async () => {
  await rejects(() => sql`${undefined}`, 'INVALID_SQL', 'undefined');
  await rejects(() => sql`${[]}`, 'INVALID_SQL', 'empty list');
});

test.run();
