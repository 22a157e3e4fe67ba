import { createLogUpdate } from 'log-update';
import { printable } from '../output/printable.js';

const FRAMES = '⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏';
const FRAME_MILLISECONDS = 80;
const BAR_WIDTH = 20;

/** One line at the foot of a terminal with a spinner, the time so far and a bar. */
export class StatusLine {
  // Hiding the cursor would take signal handlers that end the process before a build has wound down.
  private readonly update = createLogUpdate(process.stderr, { showCursor: true });
  private timer: NodeJS.Timeout | undefined;
  private text = '';

  show(text: string, share?: number): void {
    const filled = Math.round(Math.min(1, share ?? 0) * BAR_WIDTH);
    const bar = share === undefined ? '' : `${'█'.repeat(filled).padEnd(BAR_WIDTH, '░')} `;
    this.text = bar + printable(text);
    if (this.timer) return;
    const start = performance.now();
    const draw = () => {
      const elapsed = performance.now() - start;
      const frame = FRAMES[Math.floor(elapsed / FRAME_MILLISECONDS) % FRAMES.length];
      this.update(`${frame} ${Math.floor(elapsed / 1000)}s ${this.text}`.slice(0, (process.stderr.columns || 80) - 1));
    };
    this.timer = setInterval(draw, FRAME_MILLISECONDS).unref();
    draw();
  }

  /** Makes room for a message. The line comes back below it with the next frame. */
  clear(): void {
    this.update.clear();
  }

  stop(): void {
    clearInterval(this.timer);
    this.timer = undefined;
    this.clear();
  }
}
