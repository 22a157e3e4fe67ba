import { fork } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';

/**
 * Runs a module's default export in one process per list of arguments, and returns the results. All start their work
 * at the same moment, once all have loaded. A process that is killed gives `{ signal }`.
 */
export async function runTogether(module: URL, argumentLists: unknown[][], limits: { fileSizeLimit?: number } = {}) {
  const node = [process.execPath, '--import', import.meta.resolve('tsx'), '--no-warnings'];
  const limited = ['sh', '-c', `ulimit -f ${Math.ceil(limits.fileSizeLimit / 512)}; exec "$0" "$@"`, ...node];
  const [execPath, ...execArgv] = limits.fileSizeLimit ? limited : node;
  const children = argumentLists.map(() => fork(fileURLToPath(import.meta.url), [module.href], { execPath, execArgv }));
  const outcomes = children.map(async (child) => {
    let reply: { result?: unknown } | undefined;
    child.on('message', (message: { result?: unknown } | 'ready') => {
      if (message !== 'ready') reply = message;
    });
    const [code, signal] = await once(child, 'close');
    if (signal) return { signal };
    if (code !== 0 || !reply) throw new Error(`${module} ended with ${code}`);
    return reply.result;
  });
  try {
    await Promise.race([Promise.all(children.map((child) => once(child, 'message'))), Promise.all(outcomes)]);
    for (const [index, child] of children.entries()) child.send(argumentLists[index]);
    return await Promise.all(outcomes);
  } finally {
    for (const child of children) child.kill();
  }
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const { default: work } = await import(process.argv[2]);
  process.send('ready');
  const [args] = await once(process, 'message');
  process.send({ result: await work(...args) }, () => process.exit(0));
}
