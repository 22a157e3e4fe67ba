import type { Step } from './plan.js';

/**
 * Works on several steps at once, each after its inputs. After a failure nothing new starts, and what is under way
 * ends before the first error is thrown.
 */
export async function inOrder(steps: readonly Step[], concurrency: number, work: (step: Step) => Promise<void>) {
  const waiting = new Set(steps);
  const done = new Set<string>();
  const running = new Set<Promise<void>>();
  const errors: unknown[] = [];
  for (;;) {
    for (const step of waiting) {
      if (errors.length > 0 || running.size >= concurrency) break;
      if (!step.inputs.every(({ id }) => done.has(id))) continue;
      waiting.delete(step);
      const task: Promise<void> = work(step)
        .then(
          () => void done.add(step.table.id),
          (error) => void errors.push(error),
        )
        .finally(() => running.delete(task));
      running.add(task);
    }
    if (running.size === 0) break;
    await Promise.race(running);
  }
  if (errors.length > 0) throw errors[0];
}
