/** Builds dist/ afresh. Package managers run this before they pack the package or install it from git. */
import { rmSync } from 'node:fs';
import { dist, ensureBundle } from './bundle.js';
import { emitDeclarations } from './declarations.js';

rmSync(dist, { recursive: true, force: true });
await ensureBundle();
emitDeclarations();
