/** Who may import what. */
import { posix } from 'node:path';

const ON_CORE = ['bronze', 'silver', 'gold', 'report'];

/** The packages that each package may import. The layers and f1 get `sql`, errors and types from core. */
const ALLOWED = {
  delta: [],
  core: ['delta'],
  ...Object.fromEntries(ON_CORE.map((name) => [name, ['core']])),
  spark: ['core', 'delta'],
  f1: ['core', ...ON_CORE],
  cli: ['delta', 'core', ...ON_CORE, 'spark', 'f1'],
};

/** Only here is DuckDB itself imported; all other code reaches it through `Database` or an engine. */
const DUCKDB_FOLDER = 'packages/delta/src/duckdb/';

/** The report's script is bundled with its libraries, so they are needed only to build it: in an install from git. */
const BROWSER_FOLDER = 'packages/report/src/browser/';

/** Delta's protocol logic: actions, replay, features and conflicts. It is plain code that does no I/O itself. */
const PROTOCOL_CODE = ['protocol/', 'schema/', 'log/', 'transaction/conflicts.ts'].map(
  (path) => `packages/delta/src/${path}`,
);

/** Why a source file may not import a specifier, or undefined if it may. Paths are relative to the repository. */
export function importProblem(file, specifier, rootManifest) {
  const target = specifier.startsWith('.') ? posix.join(posix.dirname(file), specifier) : undefined;
  if (file.startsWith('examples/')) {
    const inside = target ? !target.startsWith('examples/') : specifier.startsWith('@podium-lake/');
    return inside ? "examples use only what a user can import: 'podium-lake' and its subpaths" : undefined;
  }

  const own = file.split('/')[1];
  if (PROTOCOL_CODE.some((path) => file.startsWith(path))) {
    if (/^(node:)?fs\b|^@duckdb\//.test(specifier) || target?.startsWith(DUCKDB_FOLDER)) {
      return 'protocol code uses neither DuckDB nor the file system';
    }
  }
  if (target) return target.startsWith(`packages/${own}/src/`) ? undefined : 'packages are entered through their index';
  if (specifier.startsWith('node:')) return undefined;
  if (specifier.startsWith('@podium-lake/')) {
    const allowed = ALLOWED[own] ?? [];
    if (allowed.includes(specifier.slice('@podium-lake/'.length))) return undefined;
    return `${own} may import the index of ${allowed.join(', ') || 'no other package'}`;
  }
  if (specifier.startsWith('@duckdb/') && !file.startsWith(DUCKDB_FOLDER))
    return `only ${DUCKDB_FOLDER} touches DuckDB`;
  const name = specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/');
  const { dependencies, peerDependencies, devDependencies } = rootManifest;
  const listed = file.startsWith(BROWSER_FOLDER) ? { ...devDependencies } : { ...dependencies, ...peerDependencies };
  return name in listed ? undefined : 'the root package.json does not list it, so an install would lack it';
}
