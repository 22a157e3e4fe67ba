import { open } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf } from '@podium-lake/core';

/** How patient a download is. */
export interface Patience {
  /** How long the server may stay silent, before or during its answer. */
  readonly timeoutSeconds: number;
  /** How many more times to try after a failure that may pass. */
  readonly retries: number;
}

/** What a server said about a file. */
export interface FileFacts {
  readonly etag?: string | undefined;
  readonly lastModified?: string | undefined;
  /** From Content-Disposition. */
  readonly fileName?: string | undefined;
}

export interface DownloadRequest extends Patience {
  readonly url: string;
  readonly headers: Readonly<Record<string, string>>;
  /** The facts of the copy at hand, which make the request conditional. */
  readonly known: FileFacts | undefined;
  readonly signal: AbortSignal;
  onProgress(done: number, total: number | undefined): void;
}

/** Why a download failed, in words that follow a colon. */
export class DownloadFailure extends Error {
  constructor(
    message: string,
    readonly kind: 'offline' | 'passing' | 'refused',
    readonly waitSeconds?: number,
  ) {
    super(message);
  }
}

const OFFLINE = ['ENOTFOUND', 'EAI_AGAIN', 'ECONNREFUSED', 'ENETUNREACH', 'EHOSTUNREACH', 'UND_ERR_CONNECT_TIMEOUT'];
const LONGEST_WAIT_SECONDS = 60;

/** Downloads to a file. Undefined if the server says that the copy at hand is current. */
export async function download(request: DownloadRequest, file: string): Promise<FileFacts | undefined> {
  for (let attempt = 0; ; attempt++) {
    try {
      return await downloadOnce(request, file);
    } catch (error) {
      request.signal.throwIfAborted();
      const failure = error instanceof DownloadFailure ? error : failureOf(error);
      const seconds = failure.waitSeconds ?? 0.25 * 2 ** attempt;
      if (failure.kind !== 'passing' || attempt >= request.retries || seconds > LONGEST_WAIT_SECONDS) throw failure;
      await sleep(seconds * 1000, undefined, { signal: request.signal });
    }
  }
}

async function downloadOnce(request: DownloadRequest, file: string): Promise<FileFacts | undefined> {
  const { known, timeoutSeconds, signal } = request;
  const stop = new AbortController();
  const silence = new DownloadFailure(`the server sent nothing for ${timeoutSeconds} s`, 'passing');
  const timer = setTimeout(() => stop.abort(silence), timeoutSeconds * 1000);
  const cancel = () => stop.abort(signal.reason);
  signal.throwIfAborted();
  signal.addEventListener('abort', cancel);
  try {
    const response = await fetch(...target(request, stop.signal));
    if (response.status === 304 && known) return undefined;
    if (response.status !== 200) throw refusal(response);
    // The length counts the bytes on the wire, which says nothing once they are decoded.
    const length = response.headers.has('content-encoding') ? null : response.headers.get('content-length');
    const output = await open(file, 'w');
    try {
      let done = 0;
      for await (const chunk of response.body ?? []) {
        await output.writeFile(chunk);
        timer.refresh();
        done += chunk.length;
        request.onProgress(done, length === null ? undefined : Number(length));
      }
      await output.sync();
    } finally {
      await output.close();
    }
    const header = (name: string) => response.headers.get(name) ?? undefined;
    const fileName = /filename="?([^";]+)/i.exec(header('content-disposition') ?? '')?.[1];
    return { etag: header('etag'), lastModified: header('last-modified'), fileName };
  } finally {
    clearTimeout(timer);
    signal.removeEventListener('abort', cancel);
    stop.abort();
  }
}

function target({ url, headers: extra, known }: DownloadRequest, signal: AbortSignal): [URL, RequestInit] {
  const address = new URL(url);
  // A gzip stream that is cut short can pass for a whole one, so the file is asked for as it is.
  const headers = new Headers({ 'user-agent': 'podium-lake', 'accept-encoding': 'identity', ...extra });
  if (address.username) {
    const login = decodeURIComponent(`${address.username}:${address.password}`);
    headers.set('authorization', `Basic ${Buffer.from(login).toString('base64')}`);
    [address.username, address.password] = ['', ''];
  }
  if (known?.etag) headers.set('if-none-match', known.etag);
  else if (known?.lastModified) headers.set('if-modified-since', known.lastModified);
  return [address, { headers, signal }];
}

function refusal({ status, statusText, headers }: Response): DownloadFailure {
  const mayPass = status >= 500 || status === 429 || status === 408;
  const after = headers.get('retry-after');
  const seconds =
    after === null ? Number.NaN : /^\d+$/.test(after) ? Number(after) : (Date.parse(after) - Date.now()) / 1000;
  const message = `the server answered ${status} ${statusText}`.trim();
  return new DownloadFailure(
    message,
    mayPass ? 'passing' : 'refused',
    Number.isNaN(seconds) ? undefined : Math.max(0, seconds),
  );
}

function failureOf(error: unknown): DownloadFailure {
  const cause = ((error as Error).cause ?? error) as NodeJS.ErrnoException;
  const code = cause.code ?? '';
  if (OFFLINE.includes(code)) return new DownloadFailure(`the server cannot be reached (${code})`, 'offline');
  const isBroken = /^(UND_ERR|ECONNRESET|EPIPE|ETIMEDOUT)/.test(code);
  if (isBroken) return new DownloadFailure(`the connection broke before the file was complete (${code})`, 'passing');
  return new DownloadFailure(messageOf(cause), 'refused');
}
