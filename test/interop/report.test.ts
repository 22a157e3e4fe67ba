import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { podium, podiumRows, root } from '../support/podium.js';
import { realData, withRealData } from '../support/real-data.js';
import { scratch } from '../support/scratch.js';
import { startChromium } from './peers/chromium.js';

const test = suite('the report in Chromium');
const chromium = {};
test.before(async () => {
  chromium.browser = await startChromium();
});
test.after(() => chromium.browser.close());

/** Writes a lake's report and opens it. `problems` gathers console errors, dialogs and requests for anything else. */
async function openReport(folder, flags = [], viewport = { width: 1280, height: 900 }) {
  const [{ report }] = await podiumRows(folder, ['report', ...flags]);
  const url = pathToFileURL(report).href;
  const page = await chromium.browser.newPage({ viewport });
  const problems = [];
  page.on('console', (message) => ['error', 'warning'].includes(message.type()) && problems.push(message.text()));
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('dialog', (dialog) => problems.push(dialog.message()) && dialog.dismiss());
  page.on('request', (request) => request.url().split('#')[0] !== url && problems.push(request.url()));
  await page.goto(url);
  const settled = () =>
    page.evaluate(async () => {
      for (let frame = 0; frame < 4; frame++) await new Promise(requestAnimationFrame);
    });
  const go = async (name) => {
    await page.locator('nav').getByText(name).click();
    await page.locator('nav [aria-current=page]').getByText(name).waitFor();
    await settled();
  };
  const pick = (label, option) => page.getByLabel(label, { exact: true }).selectOption(option).then(settled);
  const visitAll = async () => {
    for (const name of await page.locator('nav a').allTextContents()) {
      await go(name);
      assert.ok(await page.locator('main h2').count(), name);
      assert.ok(
        await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth),
        `${name} fits the window`,
      );
    }
  };
  return { page, problems, go, pick, visitAll };
}

/** Asserts that a chart's bars, in order, have these names and lengths. */
async function assertBars(page, id, rows, name, value) {
  const bars = await page
    .locator(`#${id} [aria-label=bar] rect`)
    .evaluateAll((rects) => rects.map((rect) => [rect.getAttribute('aria-label'), rect.width.baseVal.value]));
  assert.is(bars.length, Math.min(rows.length, 25), id);
  for (const [index, [label, width]] of bars.entries()) {
    assert.match(label, `: ${rows[index][name]}`, id);
    assert.ok(Math.abs(width / bars[0][1] - rows[index][value] / rows[0][value]) < 1e-4, `${id}: ${label}`);
  }
  const [shown] = await page.locator(`#${id} [aria-label=text] text`).allTextContents();
  assert.ok(Math.abs(Number(shown) - rows[0][value]) < 0.006, `${id} shows ${shown}`);
}

withRealData(test, 'it plots the expected answers, and the era filter and the season picker change them', async () => {
  const expected = JSON.parse(readFileSync(realData('expected/ergast-2024.json'), 'utf8'));
  const folder = scratch();
  await podium(folder, ['build', '--source', realData('data/ergast-2024')]);
  const { page, problems, go, pick, visitAll } = await openReport(folder);
  const assertAnswer = (line, name, value) => assertBars(page, line.split(' ')[0], expected[line], name, value);

  await go('Dominance');
  await assertAnswer('dominant-drivers', 'driver_name', 'avg_points');
  await assertAnswer('dominant-teams', 'team_name', 'avg_points');
  const stewart = page.getByLabel(/Season: 1969\s+Driver: Jackie Stewart/);
  await stewart.hover({ force: true });
  await page.locator('[aria-label=tip]').getByText('Score: 76').waitFor();
  await pick('Era', '2011–2020');
  await assertAnswer('dominant-drivers --from 2011 --to 2020', 'driver_name', 'avg_points');
  assert.is(await stewart.count(), 0);

  await go('Seasons');
  await assertAnswer('driver-standings --year 2024', 'driver_name', 'total_points');
  await assertAnswer('constructor-standings --year 2024', 'team_name', 'total_points');
  await assertAnswer('season-wins --year 2024', 'driver_name', 'wins');
  await pick('Season', '1954');
  await assertAnswer('driver-standings --year 1954', 'driver_name', 'total_points');
  assert.is(await page.locator('#driver-standings tbody tr').count(), 97);

  await go('Records');
  await assertAnswer('all-time-wins', 'driver_name', 'wins');
  await assertAnswer('most-consistent', 'driver_name', 'podium_pct');
  await assertAnswer('places-gained', 'driver_name', 'avg_places_gained');
  await pick('Driver', 'Ayrton Senna');
  await assertAnswer('driver-wins --driver senna', 'race_name', 'wins');

  await go('Quality');
  assert.match(await page.locator('tbody tr').first().textContent(), /warned.*race_has_fastest_lap.*Monaco/);
  await go('Lineage');
  await page.getByLabel('silver.results', { exact: true }).click();
  await page.getByRole('row', { name: /^position .* 10,953/ }).waitFor();
  assert.is(await page.locator('.fictional').count(), 0);
  await visitAll();
  assert.equal(problems, []);
});

test('a sample says that it is fictional, markup in a name stays text, and it fits a phone', async () => {
  const folder = scratch();
  await podium(folder, ['sample', '--out', 'raw', '--scale', '0.02']);
  const hostile = '</script><img src=x onerror=alert(1)><!--';
  const drivers = join(folder, 'raw/drivers.csv');
  const [header, ...lines] = readFileSync(drivers, 'utf8').trim().split('\n');
  const renamed = lines.map((line) => line.split(',').with(4, hostile).join(','));
  writeFileSync(drivers, [header, ...renamed, `99999,bad,1,BAD,${hostile},X,never,Y,`].join('\n'));
  await podium(folder, ['build', '--source', 'raw']);
  const { page, problems, go, visitAll } = await openReport(folder, [], { width: 390, height: 800 });
  await visitAll();
  assert.match(await page.locator('.fictional').textContent(), 'fictional');
  await go('Records');
  assert.match(await page.locator('#all-time-wins td').first().textContent(), hostile);
  await go('Quality');
  assert.match(await page.locator('section', { hasText: '1 set aside' }).textContent(), hostile);
  assert.is(await page.locator('img').count(), 0);
  assert.equal(problems, []);
});

test("a pipeline's own charts are drawn", async () => {
  const folder = scratch();
  const flags = ['--pipeline', join(root, 'examples/sparkify/pipeline.ts')];
  await podium(folder, ['build', ...flags, '--source', join(root, 'examples/sparkify/data')]);
  const { page, problems, go, visitAll } = await openReport(folder, flags);
  await go('Charts');
  const listeners = [
    ['Ada Example', 4],
    ['Bo Sample', 2],
    ['Cy Placeholder', 1],
  ];
  await assertBars(page, 'listeners', listeners, 0, 1);
  assert.is(await page.locator('#daily-plays circle').count(), 4);
  await visitAll();
  assert.equal(problems, []);
});

test.run();
