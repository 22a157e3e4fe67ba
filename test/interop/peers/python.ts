import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { scratch } from '../../support/scratch.js';
import { startChild } from './child.js';

/** Starts one long-lived Python that serves calls to the functions of a module in this folder, in order. */
export function startPython(python: string, module: string, env: NodeJS.ProcessEnv = {}) {
  const child = startChild(python, [join(import.meta.dirname, 'serve.py'), module], { cwd: scratch(), env });
  const replies = createInterface({ input: child.process.stdout })[Symbol.asyncIterator]();
  return {
    async call(name: string, ...args: unknown[]) {
      child.process.stdin.write(`${JSON.stringify({ name, args })}\n`);
      const line = await Promise.race([replies.next().then((next) => next.value ?? child.died), child.died]);
      const { result, error } = JSON.parse(line);
      if (error) throw new Error(`${module}.${name}(${JSON.stringify(args).slice(1, -1).slice(0, 500)}): ${error}`);
      return result;
    },
    stop: child.stop,
  };
}
