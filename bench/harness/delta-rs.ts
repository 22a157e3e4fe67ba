import { installDeltaRs } from '../../test/interop/peers/delta-rs.js';
import { run } from '../../test/interop/peers/install.js';

const PRINT_VERSIONS = `
import platform
from importlib.metadata import version
print("Python", platform.python_version())
for name in ("deltalake", "pyarrow", "duckdb"): print(name, version(name))`;

/** The pinned Python that has delta-rs, and the versions to report for a side that uses it. */
export async function deltaRsPeer() {
  const python = await installDeltaRs();
  return { python, versions: (await run(python, ['-c', PRINT_VERSIONS])).trim().split('\n') };
}
