/** Runs the `podium` command from a checkout. */
import { asTyped } from './as-typed.js';
import { ensureBundle } from './bundle.js';

await ensureBundle();
asTyped();
await import('../dist/podium.js');
