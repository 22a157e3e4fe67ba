/** Runs a script of examples/ against the bundle, as an outside project would: `pnpm example NAME [arguments]`. */
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { register } from 'tsx/esm/api';
import { asTyped } from './as-typed.js';
import { ensureBundle, root } from './bundle.js';

const folder = join(root, 'examples');
const scripts = new Map();
for (const entry of readdirSync(folder, { withFileTypes: true })) {
  const path = join(folder, entry.name);
  if (entry.name.endsWith('.ts')) scripts.set(entry.name.slice(0, -'.ts'.length), path);
  else if (entry.isDirectory() && readdirSync(path).includes('main.ts')) scripts.set(entry.name, join(path, 'main.ts'));
}

const [name, ...rest] = asTyped();
const script = scripts.get(name?.replace(/\.ts$/, ''));
if (!script) {
  const list = [...scripts.keys()].map((known) => `  pnpm example ${known}`).join('\n');
  if (name) console.error(`There is no example called ${name}. These are the examples:\n${list}`);
  else console.log(list);
  process.exit(name ? 2 : 0);
}

await ensureBundle();
// Without tsconfig.json's paths, 'podium-lake' resolves through the package's own exports.
register({ tsconfig: false });
process.argv = [process.execPath, script, ...rest];
try {
  await import(pathToFileURL(script).href);
} catch (error) {
  if (!(error instanceof (await import('podium-lake')).PodiumError)) throw error;
  console.error(`error: ${error.message}`);
  process.exitCode = 1;
}
