import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { emitDeclarations, tsc } from '../scripts/declarations.js';
import { root, startNode } from './support/podium.js';
import { scratch } from './support/scratch.js';

const FENCE = /^( *)```(\w*)[^\n]*\n(.*?)^\1```/gms;

const markdownIn = (folder) =>
  readdirSync(join(root, folder), { recursive: folder !== '.' })
    .filter((name) => name.endsWith('.md'))
    .map((name) => join(folder, name));
const pages = ['.', 'docs', 'examples'].flatMap(markdownIn);
const read = (page) => readFileSync(join(root, page), 'utf8');
const prose = (page) => read(page).replace(FENCE, '');

/** The anchors that GitHub gives a page's headings. */
const anchorsOf = (page) =>
  [...prose(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );

test('every TypeScript block compiles, strictly, against the declarations that are packed', async () => {
  const blocks = pages.flatMap((page) =>
    [...read(page).matchAll(FENCE)]
      .filter(([, , language]) => ['ts', 'typescript'].includes(language))
      .map(({ 3: code, index, input }) => {
        // Blank lines put each error at its line in the page.
        const line = input.slice(0, index).split('\n').length;
        return [`${page}.${line}.ts`, `${'\n'.repeat(line)}${code}export {};\n`];
      }),
  );
  assert.ok(blocks.length > 0);
  const project = scratch({
    ...Object.fromEntries(blocks),
    'package.json': '{ "type": "module" }',
    'tsconfig.json': JSON.stringify({ extends: join(root, 'tsconfig.base.json'), compilerOptions: { noEmit: true } }),
  });
  emitDeclarations();
  mkdirSync(join(project, 'node_modules'));
  symlinkSync(root, join(project, 'node_modules/podium-lake'), 'junction');
  for (const name of ['@types', 'apache-arrow']) {
    symlinkSync(join(root, 'node_modules', name), join(project, 'node_modules', name), 'junction');
  }
  const { code, stdout } = await startNode([tsc, '-p', '.'], { cwd: project }).done;
  assert.is(code, 0, stdout);
});

test('every relative link leads to a file, and to a heading in it', () => {
  const links = pages.flatMap((page) =>
    [
      ...prose(page)
        .replace(/`[^`\n]*`/g, '')
        .matchAll(/\]\(([^)\s]+)\)/g),
    ].map(([, link]) => ({ page, link })),
  );
  assert.ok(links.length > 0);
  const broken = links.filter(({ page, link }) => {
    if (/^[a-z]+:/.test(link)) return false;
    const [path, anchor] = link.split('#');
    const target = path ? join(dirname(page), decodeURI(path)) : page;
    if (!existsSync(join(root, target))) return true;
    return anchor !== undefined && target.endsWith('.md') && !anchorsOf(target).includes(anchor);
  });
  assert.equal(broken, []);
});

test('the README links to every page of docs/', () => {
  assert.equal(
    markdownIn('docs').filter((page) => !read('README.md').includes(`(${page}`)),
    [],
  );
});

test.run();
