import { virtualEnvironment } from './install.js';
import { startPython } from './python.js';

/** Installs delta-rs, with pyarrow and DuckDB; returns its Python. */
export const installDeltaRs = () =>
  virtualEnvironment('delta-rs', ['deltalake==1.7.0', 'pyarrow==26.0.1', 'duckdb==2.0.1']);

/** Starts delta-rs. `call` runs the functions of delta_rs_peer.py. */
export async function startDeltaRs(env: NodeJS.ProcessEnv = {}) {
  return startPython(await installDeltaRs(), 'delta_rs_peer', { AWS_EC2_METADATA_DISABLED: 'true', ...env });
}
