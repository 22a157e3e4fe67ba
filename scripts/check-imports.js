/** Checks that imports point one way between the packages, and that each seam keeps its dependency to itself. */
import { readdirSync, readFileSync } from 'node:fs';
import { join, posix, sep } from 'node:path';
import { root } from './bundle.js';
import { importProblem } from './import-rules.js';

const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

// Covers `import … from`, `export … from`, bare imports and `import()`, of types too.
const SPECIFIER = /(?:^(?:import|export|\})[^'"`\n]*?\bfrom |^import |\bimport\(\s*)'([^']+)'/gm;
const TEMPLATE = /`(?:[^`\\]|\\.)*`/gs;
const COMMENT = /\/\*.*?\*\/|^\s*\/\/[^\n]*/gms;

const folders = ['examples', ...readdirSync(join(root, 'packages')).map((name) => `packages/${name}/src`)];
const problems = [];
let count = 0;
for (const folder of folders) {
  const sources = readdirSync(join(root, folder), { recursive: true }).filter((name) => name.endsWith('.ts'));
  for (const file of sources.map((name) => posix.join(folder, name.replaceAll(sep, '/')))) {
    const code = readFileSync(join(root, file), 'utf8').replace(COMMENT, '').replace(TEMPLATE, '');
    for (const [, specifier] of code.matchAll(SPECIFIER)) {
      count += 1;
      const problem = importProblem(file, specifier, manifest);
      if (problem) problems.push(`${file} imports ${specifier}: ${problem}`);
    }
  }
}
console.log(problems.length > 0 ? problems.join('\n') : `All ${count} imports point the right way.`);
process.exitCode = problems.length > 0 ? 1 : 0;
