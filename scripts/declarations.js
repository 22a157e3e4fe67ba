/** Emits the declarations into dist/types, in a form that resolves without the workspace. */
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { dist, root } from './bundle.js';

/** The command line of the TypeScript compiler, which has no JavaScript API. */
export const tsc = join(root, 'node_modules/typescript/bin/tsc');

export function emitDeclarations() {
  execFileSync(process.execPath, [tsc, '-p', 'tsconfig.types.json'], { cwd: root, stdio: ['ignore', 2, 2] });
  const types = join(dist, 'types');
  for (const name of readdirSync(types, { recursive: true }).filter((path) => path.endsWith('.d.ts'))) {
    const file = join(types, name);
    const text = readFileSync(file, 'utf8').replace(/(['"])@podium-lake\/([\w-]+)\1/g, (_match, _quote, workspace) => {
      const path = relative(dirname(file), join(types, 'packages', workspace, 'src/index.js'));
      return `'./${path.replaceAll(sep, '/')}'`;
    });
    // `Symbol.asyncDispose` must be known whatever `lib` the user's project sets.
    const references = dirname(name) === 'src' ? '/// <reference lib="esnext.disposable" />\n' : '';
    writeFileSync(file, references + text);
  }
}
