/** What users depend on, as text that a review sees change. After a change on purpose: `pnpm api:update`. */
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { COMMANDS, GLOBAL_FLAGS, kebab } from '../packages/cli/src/index.js';
import { emitDeclarations } from '../scripts/declarations.js';
import { exportsOf } from './public-api/exports-of.js';
import { root } from './support/podium.js';

const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const entries = Object.entries(manifest.exports)
  .filter(([, entry]) => entry.types)
  .map(([path, { types }]) => ({ specifier: join(manifest.name, path), types: join(root, types) }));

function matchesSnapshot(name, lines) {
  const file = join(import.meta.dirname, 'public-api', name);
  const text = `${lines.join('\n')}\n`;
  if (process.argv.includes('--update')) writeFileSync(file, text);
  const kept = readFileSync(file, 'utf8');
  const only = (sign, a, b) => a.split('\n').flatMap((line) => (b.split('\n').includes(line) ? [] : [sign + line]));
  const changes = [...only('-', kept, text), ...only('+', text, kept)].join('\n');
  assert.ok(text === kept, `The public API changed. If that is meant, run \`pnpm api:update\`.\n${changes}`);
}

async function allCommands() {
  const nested = COMMANDS.map(async (entry) =>
    entry.commands ? (await entry.commands()).map((each) => ({ ...each, name: `${entry.name} ${each.name}` })) : entry,
  );
  return [{ name: '*', flags: GLOBAL_FLAGS }, ...(await Promise.all(nested)).flat()];
}

test('the exports, with their types and members, match the snapshot', () => {
  emitDeclarations();
  const lines = entries.flatMap(({ specifier, types }) => [
    specifier,
    ...[...exportsOf(types)]
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([name, { kind, members }]) => `  ${kind} ${name}${members.length > 0 ? ` { ${members.join(', ')} }` : ''}`),
  ]);
  matchesSnapshot('exports.txt', lines);
});

test('the snapshot misses no value of the bundle, and each export has a doc comment', async () => {
  for (const { specifier, types } of entries) {
    const declared = [...exportsOf(types)];
    const bundle = await import(join(root, manifest.exports[specifier.replace(manifest.name, '.')].default));
    const values = declared.filter(([, { kind }]) => !['type', 'interface'].includes(kind)).map(([name]) => name);
    assert.equal(
      Object.keys(bundle).filter((name) => !values.includes(name)),
      [],
      specifier,
    );
    assert.equal(
      declared.filter(([, { documented }]) => !documented).map(([name]) => name),
      [],
      specifier,
    );
  }
});

test('the Formula 1 package imports only what any user can', () => {
  const available = exportsOf(entries[0].types);
  const folder = join(root, 'packages/f1/src');
  const imported = readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith('.ts'))
    .flatMap((file) => [...readFileSync(join(folder, file), 'utf8').matchAll(/\{([^{}]*)\} from '@podium-lake\//g)])
    .flatMap(([, names]) => names.replace(/\btype | as \w+/g, '').match(/\w+/g));
  assert.ok(imported.includes('silver'));
  assert.equal(
    imported.filter((name) => !available.has(name)),
    [],
  );
});

test('the commands and flags match the snapshot', async () => {
  const describe = (name, { type, choices, default: preset, required }) =>
    `  ${name} ${choices?.join('|') ?? type}${preset === undefined ? '' : ` = ${preset}`}${required ? ' required' : ''}`;
  const lines = (await allCommands()).flatMap(({ name, positionals = {}, flags = {} }) => [
    `podium ${name}`,
    ...Object.entries(positionals).map(([key, flag]) => describe(key.toUpperCase(), flag)),
    ...Object.entries(flags).map(([key, flag]) => describe(`--${kebab(key)}`, flag)),
  ]);
  matchesSnapshot('command-line.txt', lines);
});

test('the manual names every command and flag, those of the questions aside', async () => {
  const manual = ['command-line', 'schedule'].map((page) => readFileSync(join(root, `docs/${page}.md`), 'utf8')).join();
  const words = (await allCommands())
    .filter(({ name }) => !name.startsWith('ask '))
    .flatMap(({ name, flags = {} }) => [name, ...Object.keys(flags).map((key) => `-${kebab(key)}`)]);
  assert.equal(
    words.filter((word) => !manual.includes(word)),
    [],
  );
});

test.run();
