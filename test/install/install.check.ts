/** Installs the package into empty folders as a user would, from a tarball and from git, and uses it there. */
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { root, userEnvironment } from '../support/podium.js';
import { scratch } from '../support/scratch.js';

const { devDependencies } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const program = readFileSync(join(import.meta.dirname, 'orders.ts'), 'utf8');

function attempt(cwd, command, ...args) {
  return spawnSync(command, args, { cwd, encoding: 'utf8', env: userEnvironment, timeout: 600_000 });
}

function run(cwd, command, ...args) {
  const { status, stdout, stderr } = attempt(cwd, command, ...args);
  assert.is(status, 0, `${command} ${args.join(' ')}:\n${stdout}\n${stderr}`);
  return stdout;
}

/** A repository of the working tree as it is, uncommitted changes included. */
function repository() {
  const folder = scratch();
  const files = run(root, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0');
  for (const file of files.filter((path) => path && existsSync(join(root, path)))) {
    cpSync(join(root, file), join(folder, file));
  }
  run(folder, 'git', 'init', '-q');
  run(folder, 'git', 'add', '-A');
  run(folder, 'git', '-c', 'user.name=check', '-c', 'user.email=check@localhost', 'commit', '-qm', 'Working tree');
  return folder;
}

function tarball() {
  const folder = scratch();
  run(root, 'npm', 'pack', '--pack-destination', folder);
  return join(folder, readdirSync(folder)[0]);
}

const WAYS = { 'npm pack': tarball, 'git+file://': () => `git+${pathToFileURL(repository())}` };

for (const [way, specifier] of Object.entries(WAYS)) {
  const test = suite(way);
  const compilerOptions = { strict: true, skipLibCheck: false, target: 'ES2022', module: 'NodeNext', types: ['node'] };
  const project = scratch({
    'package.json': JSON.stringify({ name: 'shop', private: true, type: 'module' }),
    'tsconfig.json': JSON.stringify({ compilerOptions, files: ['orders.ts', 'pipeline.ts'] }),
    'orders.ts': program,
    'raw/customers.csv': 'Customer ID,Name\n1,Ada\n2,Grace\n',
    'raw/orders.csv': 'orderId,customerId,total\n1,1,10.50\n2,1,4.25\n3,2,7\n',
  });

  test('installs, without the optional peers', () => {
    const tools = ['typescript', '@types/node'].map((name) => `${name}@${devDependencies[name]}`);
    run(project, 'npm', 'install', '--no-audit', '--no-fund', specifier(), ...tools);
    assert.not(existsSync(join(project, 'node_modules/@aws-sdk')));
  });

  test('the bin builds a lake, answers from it, writes its report and proposes a pipeline', () => {
    const bin = join(project, 'node_modules/.bin/podium');
    run(project, bin, 'build');
    assert.is(JSON.parse(run(project, bin, 'ask', 'all-time-wins', '--limit', '3', '--format', 'json')).length, 3);
    run(project, bin, 'report', '--out', 'site');
    assert.match(readFileSync(join(project, 'site/index.html'), 'utf8'), '<script');
    run(project, bin, 'init', 'raw');
  });

  test('a strict TypeScript program with its own pipeline compiles and runs', () => {
    run(project, 'node_modules/.bin/tsc', '-p', '.');
    assert.equal(JSON.parse(run(project, process.execPath, 'orders.js')), {
      spent: ['Ada 14.75', 'Grace 7.00'],
      orders: 3,
      oneErrorClass: true,
      hasQuestions: true,
      spark: 'function',
    });
  });

  test('a misspelt column does not compile', () => {
    const misspelt = program.replace('row.spent', 'row.spnet').replace("key: ['order_id']", "key: ['ordre_id']");
    writeFileSync(join(project, 'orders.ts'), misspelt);
    const { status, stdout } = attempt(project, 'node_modules/.bin/tsc', '-p', '.');
    assert.is.not(status, 0);
    assert.match(stdout, /error TS\d+: .*spnet/);
    assert.match(stdout, /error TS\d+: .*ordre_id/);
  });

  test.run();
}
