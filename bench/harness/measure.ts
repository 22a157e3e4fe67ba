import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';

const SAMPLE_MILLISECONDS = 20;

/** Notes the high-water mark of memory of a process and its descendants, such as Spark's JVM. Linux only. */
function samplePeaks(pid: number, peaks: Map<number, number>, descend: boolean) {
  try {
    const kilobytes = /^VmHWM:\s*(\d+)/m.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1];
    if (kilobytes) peaks.set(pid, Number(kilobytes) * 1024);
    for (const thread of descend ? readdirSync(`/proc/${pid}/task`) : []) {
      const children = readFileSync(`/proc/${pid}/task/${thread}/children`, 'utf8').match(/\d+/g) ?? [];
      for (const child of children) samplePeaks(Number(child), peaks, true);
    }
  } catch {
    // The process has ended, or there is no /proc.
  }
}

/** Runs a command to its end. The time is that of the whole process, unless it reports a timed part. */
export async function measure(
  [program, ...args]: readonly string[],
  options: { cwd: string; env?: NodeJS.ProcessEnv },
) {
  const start = performance.now();
  const child = spawn(program, args, {
    cwd: options.cwd,
    env: { ...process.env, AWS_EC2_METADATA_DISABLED: 'true', ...options.env },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  let [stdout, stderr, samples] = ['', '', 0];
  child.stdout.setEncoding('utf8').on('data', (text) => (stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (stderr += text));
  const peaks = new Map<number, number>();
  // Walking every thread costs enough to disturb the timing, so descendants are sampled less often.
  const sampler = setInterval(() => samplePeaks(child.pid, peaks, ++samples % 25 === 0), SAMPLE_MILLISECONDS);
  const [code, signal] = await once(child, 'close').finally(() => clearInterval(sampler));
  const elapsed = performance.now() - start;
  if (code !== 0) {
    throw new Error(`${program} ${args.join(' ')} ended with ${code ?? signal}:\n${(stdout + stderr).slice(-4000)}`);
  }
  const part = JSON.parse(/^TIMED (.*)$/m.exec(stdout)?.[1] ?? '{}');
  const bytes = peaks.size > 0 ? [...peaks.values()].reduce((sum, peak) => sum + peak) : Number.NaN;
  return { milliseconds: (part.milliseconds ?? elapsed) as number, bytes, stdout, rows: part.rows as unknown };
}
