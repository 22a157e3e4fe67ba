import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { setImmediate } from 'node:timers/promises';

const CHUNK_BYTES = 2 ** 20;

/** Up to this many bytes of a file, from an offset. */
export function readStart(path: string, length: number, offset = 0): Buffer {
  const descriptor = openSync(path, 'r');
  try {
    const bytes = Buffer.allocUnsafe(Math.max(0, Math.min(length, fstatSync(descriptor).size - offset)));
    return bytes.subarray(0, readSync(descriptor, bytes, 0, bytes.length, offset));
  } finally {
    closeSync(descriptor);
  }
}

/** A file's bytes in pieces. Each piece is overwritten by the next. */
export async function* readChunks(path: string, signal: AbortSignal, offset = 0): AsyncIterable<Buffer> {
  const descriptor = openSync(path, 'r');
  try {
    const buffer = Buffer.allocUnsafe(Math.min(CHUNK_BYTES, fstatSync(descriptor).size + 1));
    for (let position = offset; ; ) {
      signal.throwIfAborted();
      const length = readSync(descriptor, buffer, 0, buffer.length, position);
      if (length === 0) return;
      position += length;
      yield buffer.subarray(0, length);
      // Reads do not wait, so other tables and signals get their turn here.
      if (length === CHUNK_BYTES) await setImmediate();
    }
  } finally {
    closeSync(descriptor);
  }
}

/** What a step returns to end a scan early. */
export const STOP = -1;

/**
 * Passes a file through `step`, which returns how many bytes it has dealt with. The rest, an unfinished record,
 * starts the bytes of the next step, so memory is bounded by the longest record.
 */
export async function scanFile(
  path: string,
  offset: number,
  signal: AbortSignal,
  step: (bytes: Buffer, isLast: boolean) => number,
): Promise<void> {
  let window = Buffer.alloc(0);
  let length = 0;
  let waitFor = 0;
  for await (const chunk of readChunks(path, signal, offset)) {
    if (length + chunk.length > window.length) window = Buffer.concat([window], 2 * length + chunk.length);
    length += chunk.copy(window, length);
    if (length < waitFor) continue;
    const done = step(window.subarray(0, length), false);
    if (done === STOP) return;
    length = window.copy(window, 0, done, length);
    // Trying a long record again after every chunk would take quadratic time.
    waitFor = 1.5 * length;
  }
  step(window.subarray(0, length), true);
}

/** The line that a byte is on, from 1. It takes a pass over the file, so it is for messages only. */
export async function lineAt(path: string, offset: number, signal: AbortSignal): Promise<number> {
  let line = 1;
  let position = 0;
  let previous = 0;
  for await (const chunk of readChunks(path, signal)) {
    for (const byte of chunk) {
      if (position++ >= offset) return line;
      if (byte === 0x0d || (byte === 0x0a && previous !== 0x0d)) line++;
      previous = byte;
    }
  }
  return line;
}
