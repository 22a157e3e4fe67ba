import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import * as assert from 'uvu/assert';
import { ensureBundle, root } from '../../scripts/bundle.js';

await ensureBundle();

export { root };

/** The environment of a user's shell: without what pnpm and uvu add for the tests' own process. */
export const userEnvironment = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(npm_(package|lifecycle)_|INIT_CWD$|FORCE_COLOR$)/.test(name)),
);

/** Starts Node as a real process. `done` resolves to its exit code and output. */
export function startNode(args: string[], { input = '', env = {}, ...options } = {}) {
  const child = spawn(process.execPath, args, { ...options, env: { ...userEnvironment, ...env }, timeout: 120_000 });
  child.stdin.on('error', () => {}).end(input);
  let stderr = '';
  child.stderr.setEncoding('utf8').on('data', (chunk) => {
    stderr += chunk;
  });
  const closed = new Promise((resolve) => child.on('close', (code, signal) => resolve(code ?? signal)));
  const done = Promise.all([closed, text(child.stdout).catch(() => '')]).then(([code, stdout]) => ({
    code,
    stdout,
    stderr,
  }));

  /** Resolves once stderr matches, and fails if the process ends first. */
  const says = (pattern: RegExp) =>
    new Promise<void>((resolve, reject) => {
      const look = () => pattern.test(stderr) && resolve();
      look();
      child.stderr.on('data', look);
      done.then(() => reject(new Error(`It ended without saying ${pattern}:\n${stderr}`)));
    });
  return { child, done, says };
}

/** Starts the bundled `podium` command in a folder. */
export const startPodium = (cwd: string, args: string[], options = {}) =>
  startNode([join(root, 'dist/podium.js'), ...args], { cwd, ...options });

/** Runs `podium` to its end, and asserts its exit code. */
export async function podium(cwd: string, args: string[], { code = 0, ...options } = {}) {
  const result = await startPodium(cwd, args, options).done;
  assert.is(result.code, code, `podium ${args.join(' ')} ended with ${result.code}:\n${result.stderr}`);
  return result;
}

/** The rows that a `podium` command prints. */
export async function podiumRows(cwd: string, args: string[], options = {}) {
  return JSON.parse((await podium(cwd, [...args, '--format', 'json'], options)).stdout);
}
