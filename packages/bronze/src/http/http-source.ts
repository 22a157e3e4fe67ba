import { copyFile, link, mkdir, mkdtemp, rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import {
  invalidDefinition,
  messageOf,
  PodiumError,
  type Source,
  type SourceContext,
  withoutSecrets,
} from '@podium-lake/core';
import { baseName, parseFileName, takeDate } from '../find/file-names.js';
import { cacheFolder } from '../local-folders.js';
import { readStart } from '../read/scan-file.js';
import { cachedFile, type HttpFile } from './cached-file.js';
import { DownloadFailure, type FileFacts, type Patience } from './download.js';

/** What {@link httpSource} downloads, and how. */
export interface HttpSourceOptions extends Partial<Patience> {
  readonly files: readonly HttpFile[];
  /** The `data_source` of its rows. The first URL by default, without its query. */
  readonly label?: string;
  /** Sent with every request, for instance to authenticate. */
  readonly headers?: Readonly<Record<string, string>>;
  /** A sentence on what to do instead, for when the server cannot be reached. */
  readonly offlineAdvice?: string;
}

const PROGRESS_EVERY_MS = 100;

/**
 * A source of files or zips that are downloaded over HTTP(S), verified and kept in the user's cache. Either all
 * of them arrive or nothing is ingested.
 *
 * @example httpSource({ label: 'shop', files: [{ url: 'https://example.com/export/orders.csv' }] })
 */
export function httpSource(options: HttpSourceOptions): Source {
  const [first] = options.files;
  if (!first) throw invalidDefinition('The HTTP source', 'it has no file.');
  for (const { url, name } of options.files) {
    if (!/^https?:\/\//i.test(url) || !URL.canParse(url)) {
      throw new PodiumError('INVALID_LOCATION', `${withoutSecrets(url)} is not a valid http(s) URL.`);
    }
    if (name !== undefined && !isInside(name)) {
      throw invalidDefinition('The HTTP source', `the name "${name}" must be a relative path without "..".`);
    }
  }
  return { label: options.label ?? withoutSecrets(first.url), fetch: (context) => fetchAll(options, context) };
}

const isInside = (name: string) => name.split(/[/\\]/).every((part) => !/^\.{0,2}$|[\0:]/.test(part));

async function fetchAll(options: HttpSourceOptions, { signal, emit }: SourceContext) {
  const { files, headers = {}, timeoutSeconds = 30, retries = 3 } = options;
  const cache = cacheFolder('downloads');
  let folder: string | undefined;
  const close = async () => (folder ? rm(folder, { recursive: true, force: true }) : undefined);
  const names = new Set<string>();
  for (const file of files) {
    try {
      const label = file.name ?? nameInUrl(file.url);
      let reportedAt = 0;
      const onProgress = (done: number, total: number | undefined) => {
        if (done !== total && Date.now() - reportedAt < PROGRESS_EVERY_MS) return;
        reportedAt = Date.now();
        emit({ type: 'progress', label, done, total, unit: 'bytes' });
      };
      const { path, facts } = await cachedFile(file, cache, { headers, timeoutSeconds, retries, signal, onProgress });
      const name = file.name ?? nameOfDownload(file.url, facts, path);
      if (names.has(name))
        throw invalidDefinition('The HTTP source', `two files are called ${name}. Give each a name.`);
      names.add(name);
      folder ??= await mkdtemp(join(cache, 'build-'));
      const target = join(folder, name);
      await mkdir(dirname(target), { recursive: true });
      await link(path, target).catch(() => copyFile(path, target));
    } catch (error) {
      await close();
      throw signal.aborted || error instanceof PodiumError ? error : explain(error, file, cache, options);
    }
  }
  return { location: folder as string, close };
}

function nameInUrl(url: string): string {
  const { pathname } = new URL(url);
  const name = baseName(pathname).replace(/(%[0-9a-f]{2})+/gi, (run) =>
    Buffer.from(run.replaceAll('%', ''), 'hex').toString(),
  );
  return isInside(name) ? baseName(name) : 'download';
}

/** A dated folder at the end of the URL dates the file, as it would on disk. */
function nameOfDownload(url: string, { fileName = '' }: FileFacts, path: string): string {
  const name = isInside(baseName(fileName)) ? baseName(fileName) : nameInUrl(url);
  const isZip = parseFileName(name).extension === '' && readStart(path, 4).toString('latin1') === 'PK\x03\x04';
  const { date } = takeDate(new URL(url).pathname.split('/').slice(-2, -1));
  return `${date ? `${date}/` : ''}${name}${isZip ? '.zip' : ''}`;
}

function explain(cause: unknown, file: HttpFile, cache: string, { offlineAdvice }: HttpSourceOptions): PodiumError {
  const url = withoutSecrets(file.url);
  const advice = {
    offline: `Check the network. ${offlineAdvice ?? 'Or download it elsewhere, and give its folder as the source.'}`,
    passing: 'Try again later.',
    refused: 'Check the address.',
    cache: `If the cache at ${cache} cannot be written, set PODIUM_CACHE to another folder.`,
  };
  const kind = cause instanceof DownloadFailure ? cause.kind : 'cache';
  const message = `Cannot download ${url}: ${messageOf(cause)}. Nothing was ingested. ${advice[kind]}`;
  return new PodiumError('DOWNLOAD_FAILED', message, { url, reason: kind }, { cause });
}
