import { spawn } from 'node:child_process';
import { once } from 'node:events';

/** Starts a peer in a process group of its own, which ends with `stop` or with this process. */
export function startChild(command: string, args: string[], options: { cwd?: string; env?: NodeJS.ProcessEnv } = {}) {
  const child = spawn(command, args, { cwd: options.cwd, env: { ...process.env, ...options.env }, detached: true });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding('utf8').on('data', (text) => (output = (output + text).slice(-8000)));
  }
  const kill = () => {
    try {
      process.kill(-child.pid, 'SIGKILL');
    } catch {
      // It has ended already.
    }
  };
  process.on('exit', kill);
  const exited = once(child, 'exit');
  const died = exited.then(() => Promise.reject(new Error(`${command} ended early:\n${output}`)));
  died.catch(() => {});

  return {
    process: child,
    /** Rejects when the peer ends, for a race with what is expected of it. */
    died,
    /** Waits until the peer prints something that matches. */
    printed(pattern: RegExp) {
      const found = new Promise<RegExpExecArray>((resolve) => {
        const look = () => pattern.test(output) && resolve(pattern.exec(output));
        for (const stream of [child.stdout, child.stderr]) stream.on('data', look);
        look();
      });
      return Promise.race([found, died]);
    },
    async stop() {
      kill();
      process.off('exit', kill);
      await exited;
    },
  };
}

// A signal would otherwise skip the exit handlers and leave the peers running.
process.once('SIGINT', () => process.exit(130));
process.once('SIGTERM', () => process.exit(143));
