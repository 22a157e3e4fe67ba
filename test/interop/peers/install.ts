import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';

const peers = resolve(process.env.PODIUM_PEERS ?? fileURLToPath(new URL('../../../.peers', import.meta.url)));

/** The folder of a peer, installed on first need. Other pins give another folder, so none goes stale. */
export async function installed(name: string, pins: string[], install: (folder: string) => Promise<void>) {
  const folder = join(peers, `${name}-${createHash('sha256').update(pins.join()).digest('hex').slice(0, 8)}`);
  const done = join(folder, '.installed');
  if (existsSync(done)) return folder;
  mkdirSync(peers, { recursive: true });
  const unlock = await lock(`${folder}.lock`);
  try {
    if (existsSync(done)) return folder;
    console.error(`Installing ${pins.join(', ')} into ${folder}`);
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder);
    await install(folder);
    writeFileSync(done, pins.join('\n'));
    return folder;
  } finally {
    unlock();
  }
}

/** A virtual environment with these packages; returns its Python. */
export async function virtualEnvironment(name: string, pins: string[]) {
  const python = (folder: string) => join(folder, 'bin', 'python');
  const folder = await installed(name, pins, async (folder) => {
    await run(process.env.PYTHON ?? 'python3', ['-m', 'venv', folder]);
    await run(python(folder), ['-m', 'pip', 'install', '--disable-pip-version-check', '--no-compile', ...pins]);
  });
  return python(folder);
}

/** Runs a program to its end and returns what it printed. */
export function run(command: string, args: string[], options: { cwd?: string; env?: NodeJS.ProcessEnv } = {}) {
  return new Promise<string>((resolve, reject) => {
    const child = spawn(command, args, { ...options, stdio: ['ignore', 'pipe', 'pipe'] });
    let [out, err] = ['', ''];
    child.stdout.setEncoding('utf8').on('data', (text) => (out += text));
    child.stderr.setEncoding('utf8').on('data', (text) => (err += text));
    child.on('error', (cause) => reject(new Error(`The interop tests need ${command}: ${cause.message}`)));
    child.on('close', (code) => {
      if (code === 0) resolve(out);
      else reject(new Error(`${command} ${args.join(' ')} ended with ${code}:\n${(out + err).slice(-4000)}`));
    });
  });
}

async function lock(file: string) {
  for (;;) {
    try {
      writeFileSync(file, String(process.pid), { flag: 'wx' });
      return () => rmSync(file, { force: true });
    } catch (error) {
      if (error.code !== 'EEXIST') throw error;
    }
    await sleep(500);
    if (holderIsDead(file)) rmSync(file, { force: true });
  }
}

function holderIsDead(file: string) {
  try {
    const pid = Number(readFileSync(file, 'utf8'));
    return pid === 0 || !process.kill(pid, 0);
  } catch (error) {
    return error.code === 'ESRCH';
  }
}
