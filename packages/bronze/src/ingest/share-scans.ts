import { availableParallelism } from 'node:os';
import type { Scan } from './raw-reads.js';

/** A share smaller than this is not worth a statement and a data file of its own. */
const SMALLEST_SHARE = 100_000;

/** By default Node has three threads to spare for statements. */
const MOST_SHARES = 3;

const rowsOf = <File>({ read, files }: Scan<File>) =>
  (read.format === 'records' ? files : read.files).reduce((total, { rows }) => total + rows, 0);

/**
 * Deals the scans into shares of about equal size, to be written side by side. DuckDB can number the rows of CSV
 * only on one thread, which would leave the other cores idle through a large file.
 */
export function shareScans<File>(scans: readonly Scan<File>[]): Scan<File>[][] {
  const total = scans.reduce((sum, scan) => sum + (scan.read.format === 'csv' ? rowsOf(scan) : 0), 0);
  const count = Math.min(availableParallelism(), MOST_SHARES, Math.floor(total / SMALLEST_SHARE));
  if (count < 2) return [[...scans]];
  const shares = Array.from({ length: count }, () => ({ scans: [] as Scan<File>[], rows: 0 }));
  const pieces = scans.flatMap((scan) => cut(scan, Math.ceil(total / count)));
  for (const piece of pieces.sort((a, b) => rowsOf(b) - rowsOf(a))) {
    const lightest = shares.reduce((a, b) => (b.rows < a.rows ? b : a));
    lightest.scans.push(piece);
    lightest.rows += rowsOf(piece);
  }
  return shares.map((share) => share.scans).filter((share) => share.length > 0);
}

/** Pieces of at most this many rows: runs of whole files, and slices of any file that is larger. */
function cut<File>(scan: Scan<File>, most: number): Scan<File>[] {
  const { read } = scan;
  if (read.format !== 'csv') return [scan];
  const pieces: Scan<File>[] = [];
  let [first, rows] = [0, 0];
  const endRun = (end: number) => {
    const run = {
      ...scan,
      files: scan.files.slice(first, end),
      read: { ...read, files: read.files.slice(first, end) },
    };
    if (end > first) pieces.push(run);
    [first, rows] = [end, 0];
  };
  read.files.forEach((file, index) => {
    if (rows + file.rows > most) endRun(index);
    rows += file.rows;
    if (file.rows <= most) return;
    for (let after = 0; after < file.rows; after += most) {
      const files = [{ ...file, rows: Math.min(most, file.rows - after) }];
      pieces.push({ ...scan, files: scan.files.slice(index, index + 1), read: { ...read, files, after } });
    }
    [first, rows] = [index + 1, 0];
  });
  endRun(read.files.length);
  return pieces;
}
