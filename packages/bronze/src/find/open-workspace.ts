import type { Limits } from '../limits.js';
import { TempFolder } from '../local-folders.js';
import type { Workspace } from './source-file.js';

/** A workspace, with the call that removes its files and closes its archives. */
export function openWorkspace(limits: Limits, signal: AbortSignal): Workspace & { close(): void } {
  const temp = new TempFolder();
  const closers: (() => void)[] = [];
  return {
    temp,
    limits,
    signal,
    onClose: (close) => closers.push(close),
    close() {
      for (const close of closers.splice(0)) close();
      temp.remove();
    },
  };
}
