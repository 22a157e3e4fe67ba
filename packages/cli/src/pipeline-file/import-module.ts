import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { isBuiltin } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, extname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { PodiumError } from '@podium-lake/core';
import { type BuildFailure, build, type Loader, type Plugin } from 'esbuild';
import { ownManifest } from '../own-package.js';

/**
 * Imports a user's TypeScript or JavaScript module, ESM or CommonJS. Its own files are compiled into one, its
 * packages load from where they are installed, and 'podium-lake' is always the copy that is running: SQL and
 * errors made by a second copy would not be recognised.
 */
export async function importModule(file: string): Promise<Record<string, unknown>> {
  const folder = await mkdtemp(join(tmpdir(), 'podium-pipeline-'));
  const outfile = join(folder, 'pipeline.mjs');
  const ownUrl = JSON.stringify(pathToFileURL(resolve(file)).href);
  try {
    const { outputFiles } = await build({
      entryPoints: [resolve(file)],
      outfile,
      bundle: true,
      format: 'esm',
      platform: 'node',
      target: `node${process.versions.node}`,
      sourcemap: 'inline',
      logLevel: 'silent',
      write: false,
      banner: { js: `var require = process.getBuiltinModule('node:module').createRequire(${ownUrl});` },
      define: { 'import.meta': '__podiumMeta', __dirname: '__podiumMeta.dirname', __filename: '__podiumMeta.filename' },
      plugins: [packagesStayPut, filesKnowTheirPlace],
    }).catch((failure) => Promise.reject(compileError(file, failure)));
    await writeFile(outfile, outputFiles[0]?.contents ?? '');
    process.setSourceMapsEnabled(true);
    return await import(pathToFileURL(outfile).href);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

const packagesStayPut: Plugin = {
  name: 'packages-stay-put',
  setup(bundler) {
    const own = ownManifest();
    bundler.onResolve({ filter: /^[^./]/ }, async ({ path, kind, resolveDir, pluginData }) => {
      if (pluginData || kind === 'entry-point' || isBuiltin(path)) return undefined;
      const external = (file: string) => ({
        external: true,
        path: kind === 'require-call' ? file : pathToFileURL(file).href,
      });
      const entry = own.exports[path.replace(/^podium-lake(?=\/|$)/, '.')]?.default;
      if (entry) return external(join(own.folder, entry));
      // What resolves outside node_modules is the user's own code: a tsconfig path, or a workspace package.
      const found = await bundler.resolve(path, { kind, resolveDir, pluginData: true });
      return /[\\/]node_modules[\\/].*\.([cm]?js|node)$/.test(found.path) ? external(found.path) : undefined;
    });
  },
};

/** Keeps `import.meta` and `__dirname` true for each file, so that paths relative to it work. */
const filesKnowTheirPlace: Plugin = {
  name: 'files-know-their-place',
  setup(bundler) {
    bundler.onLoad({ filter: /\.[cm]?[jt]s$/ }, async ({ path }) => {
      const meta = JSON.stringify({ url: pathToFileURL(path).href, filename: path, dirname: dirname(path) });
      const source = (await readFile(path, 'utf8')).replace(/^\uFEFF?(#!.*)?/, '');
      // On the first line, so that line numbers hold.
      const declaration = /import\.meta|__dirname|__filename/.test(source) ? `const __podiumMeta = ${meta};` : '';
      return { contents: declaration + source, loader: extname(path).slice(-2) as Loader };
    });
  },
};

function compileError(file: string, failure: BuildFailure): Error {
  const problems = failure.errors?.map(({ text, location }) =>
    location ? `${location.file}:${location.line}:${location.column + 1}: ${text}` : text,
  );
  if (!problems) return failure;
  const message = `The pipeline ${file} does not compile, so nothing was done:\n${problems.join('\n')}`;
  return new PodiumError('INVALID_PIPELINE', message, { file });
}
