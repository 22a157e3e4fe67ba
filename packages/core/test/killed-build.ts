// Runs a build or a rollback, and kills itself once it has made the given number of commits.
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';

const [location, source, commits] = process.argv.slice(2);
let made = 0;
const count = (path) => {
  if (/_delta_log.\d+\.json$/.test(String(path)) && ++made === Number(commits)) process.kill(process.pid, 'SIGKILL');
};
const { link } = fs.promises;
const { linkSync } = fs;
fs.promises.link = (from, to) => link(from, to).then(() => count(to));
fs.linkSync = (from, to) => count(linkSync(from, to) ?? to);
syncBuiltinESMExports();

const { shop } = await import('../../../test/support/shop.js');
const { Lakehouse } = await import('../src/index.js');
const lake = await Lakehouse.open(location);
await (source === 'rollback' ? lake.rollback(1) : lake.build(shop().pipeline, { source }));
await lake.close();
