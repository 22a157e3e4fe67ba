import { readdirSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { podium } from '../../../test/support/podium.js';
import { scratch } from '../../../test/support/scratch.js';
import { main } from '../src/index.js';

const folder = scratch();

/** Runs a command line in this process, which is quicker for those that print only a message. */
async function refusal(line) {
  const { write } = process.stderr;
  const written = [];
  process.stderr.write = (text) => written.push(text);
  try {
    return { code: await main([...line.split(' '), '--lake', `${folder}/lake`]), message: written.join('') };
  } finally {
    process.stderr.write = write;
  }
}

const WRONG_USAGE = {
  biuld: /build/,
  'build platinum': /platinum.*bronze.*silver.*gold/,
  'build --sorce x': /sorce.*podium build --help/,
  'build --source': /source/,
  'build --source=': /--source needs a value/,
  'build --source a --source b': /--source takes one value/,
  'build --snapshot': /--snapshot needs --source/,
  'build --season 2025': /--season needs --source jolpica/,
  'build --source jolpica --snapshot': /every race that was not pulled/,
  'build --max-bad-rows 5': /0\.05 or 5%/,
  'build --wait soon': /--wait takes a number.*soon/,
  'build --engine postgres': /sc:\/\/HOST:PORT/,
  'ask weather': /weather.*all-time-wins/s,
  'ask fastest-lap --year 2024': /fastest-laps/,
  'ask all-time-wins --limit 1.5': /--limit takes a whole number/,
  'ask all-time-wins --driver senna': /driver/,
  sql: /one query/,
  'sql delete': /only reads/,
  'sql x --table events': /NAME=PATH/,
  'tables --format xml': /xml.*json/,
  table: /describe, history/,
  'table restore x': /--version or --timestamp/,
  'rollback last': /whole number.*last/,
  sample: /out/,
  'schedule --cron weekly': /not a cron expression/,
};

test('wrong usage ends with 2, names the cause on one line or a few, and makes no lake', async () => {
  for (const [line, cause] of Object.entries(WRONG_USAGE)) {
    const { code, message } = await refusal(line);
    assert.is(code, 2, `${line}: ${message}`);
    assert.match(message, cause, `${line}: ${message}`);
  }
  assert.equal(readdirSync(folder), []);
});

test('a failure ends with 1, and shows its stack only with --debug', async () => {
  const [plain, debug] = [await refusal('tables'), await refusal('tables --debug')];
  assert.equal([plain.code, debug.code], [1, 1]);
  assert.match(plain.message, /^error: .*lake/);
  assert.not.match(plain.message, '    at ');
  assert.match(debug.message, /\n {4}at .*LAKE_NOT_FOUND/s);
});

test('help lists the commands, and a question explains its flags', async () => {
  const [general, question] = await Promise.all([
    podium(folder, []),
    podium(folder, ['ask', 'places-gained', '--help']),
  ]);
  assert.match(general.stdout, /podium build.*podium ask.*Examples:/s);
  assert.match(question.stdout, /--grid-starts-only/);
});

test.run();
