import { readdirSync, readFileSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

export const daysAgo = (days: number) => new Date(Date.now() - days * 86_400_000);

/** Makes everything in a table's folder so far look that many days old, its tombstones included. */
export function age(folder: string, days: number) {
  const then = daysAgo(days);
  for (const name of readdirSync(folder, { recursive: true, encoding: 'utf8' })) {
    const path = join(folder, name);
    if (/\d{20}\.json$/.test(name)) {
      writeFileSync(path, readFileSync(path, 'utf8').replace(/("deletionTimestamp":)\d+/g, `$1${then.getTime()}`));
    }
    utimesSync(path, then, then);
  }
}
