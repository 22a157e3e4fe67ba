const SIGNALS = ['SIGINT', 'SIGTERM'] as const;

/** npm and pnpm forward the terminal's Ctrl-C, so one key press can arrive several times within this span. */
const ECHO_MILLISECONDS = 1000;

/** Turns the first Ctrl-C or SIGTERM into an abort. A later one ends the process at once. */
export function watchSignals() {
  const controller = new AbortController();
  let first: { name: (typeof SIGNALS)[number]; at: number } | undefined;

  const release = () => {
    for (const name of SIGNALS) process.off(name, receive);
  };
  const die = () => {
    release();
    process.kill(process.pid, first?.name);
  };
  const receive = (name: (typeof SIGNALS)[number]) => {
    if (first) return performance.now() - first.at > ECHO_MILLISECONDS ? die() : undefined;
    first = { name, at: performance.now() };
    controller.abort();
  };
  for (const name of SIGNALS) process.on(name, receive);
  return { signal: controller.signal, received: () => first?.name, release, die };
}
