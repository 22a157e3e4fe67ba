import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = process.env.PODIUM_TEST_DATA ?? fileURLToPath(new URL('../../../shared', import.meta.url));

/** A path in the folder of public test data, which is kept outside the repository. */
export const realData = (...path: string[]) => join(root, ...path);

/** Registers a test that needs the public test data, or says that it is skipped. */
export function withRealData(test, name: string, body) {
  if (existsSync(root)) test(name, body);
  else console.log(`SKIPPED (no test data): ${name}`);
}
