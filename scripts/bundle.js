/** Bundles the workspace into dist/, which is what the package's exports and its bin point at. */
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

export const root = dirname(import.meta.dirname);
export const dist = join(root, 'dist');

const stampFile = join(dist, '.sources');

const entryPoints = {
  index: 'src/index.ts',
  delta: 'src/delta.ts',
  f1: 'src/f1.ts',
  spark: 'src/spark.ts',
  podium: 'packages/cli/src/podium.ts',
};

/** Changes whenever a file that goes into the bundle is edited, added or removed. */
function sourceStamp() {
  const folders = ['src', 'scripts', ...readdirSync(join(root, 'packages')).map((name) => `packages/${name}/src`)];
  const hash = createHash('sha1').update(readFileSync(join(root, 'package.json')));
  for (const folder of folders.map((path) => join(root, path)).filter(existsSync)) {
    for (const file of readdirSync(folder, { recursive: true })) {
      const { mtimeMs, size } = statSync(join(folder, file));
      hash.update(`${file} ${mtimeMs} ${size}\n`);
    }
  }
  return hash.digest('hex');
}

/** Another process may be running the bundle, so no file is ever seen half written. */
function replace(path, contents) {
  const draft = `${path}.${process.pid}`;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(draft, contents, { mode: path.endsWith('podium.js') ? 0o755 : 0o644 });
  renameSync(draft, path);
}

/** The licences of the packages that went into a bundle. */
function licencesOf(inputs) {
  const folders = new Set(inputs.flatMap((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []));
  return [...folders].flatMap((folder) => {
    const file = readdirSync(join(root, folder)).find((name) => /^licen[cs]e/i.test(name));
    return file ? [`${folder.split('node_modules/').at(-1)}\n${readFileSync(join(root, folder, file), 'utf8')}`] : [];
  });
}

/** The report's script and style. Its charting libraries are bundled, so that users need not install them. */
async function bundleReport(build) {
  const { outputFiles, metafile } = await build({
    absWorkingDir: root,
    entryPoints: ['report.ts', 'report.css'].map((name) => `packages/report/src/browser/${name}`),
    outdir: join(dist, 'browser'),
    bundle: true,
    minify: true,
    target: ['chrome111', 'firefox115', 'safari16.4'],
    metafile: true,
    write: false,
  });
  const licences = licencesOf(Object.keys(metafile.inputs)).join('\n').replaceAll('*/', '* /').replaceAll('\r', '');
  return outputFiles.map(({ path, text }) => ({
    path,
    contents: path.endsWith('.js') ? `${text}/*\n${licences}*/\n` : text,
  }));
}

/** Bundles, unless dist/ was made from the sources as they are. */
export async function ensureBundle() {
  const stamp = sourceStamp();
  if (existsSync(stampFile) && readFileSync(stampFile, 'utf8') === stamp) return;
  const { build } = await import('esbuild');
  const { outputFiles } = await build({
    absWorkingDir: root,
    entryPoints,
    outdir: dist,
    chunkNames: 'chunks/[name]-[hash]',
    bundle: true,
    // Entry points share chunks, so there is one copy of each class, and `import()` stays lazy.
    splitting: true,
    // The workspace's packages are still bundled: tsconfig.json's paths resolve them first.
    packages: 'external',
    tsconfig: 'tsconfig.json',
    format: 'esm',
    platform: 'node',
    target: 'node20.19',
    write: false,
  });
  const chunksFirst = outputFiles.toSorted((a, b) => dirname(b.path).length - dirname(a.path).length);
  for (const file of chunksFirst) replace(file.path, file.contents);
  for (const file of await bundleReport(build)) replace(file.path, file.contents);
  replace(stampFile, stamp);
}
