import type { RunEvent } from '@podium-lake/core';
import { counted, duration, size } from '../output/quantities.js';
import { say } from '../output/say.js';
import { withLauncher } from '../own-package.js';
import type { StatusLine } from './status-line.js';

type Transfer = Extract<RunEvent, { type: 'progress' }>;

/** Away from a terminal, a transfer is logged no more often than this, and silent work is announced after it. */
const PLAIN_LINE_MILLISECONDS = 2000;

/** Shows a build's events on stderr: a live line on a terminal, and plain lines elsewhere. */
export class Progress {
  private readonly building = new Set<string>();
  private silence: NodeJS.Timeout | undefined;
  private total = 0;
  private done = 0;
  private transferLoggedAt = Number.NEGATIVE_INFINITY;

  private constructor(private readonly status: StatusLine | undefined) {}

  /** Shows that some work is under way, with this text until one of its events says more. */
  static async during<Outcome>(text: string, work: (progress: Progress) => Promise<Outcome>): Promise<Outcome> {
    const live = process.stderr.isTTY && process.stderr.rows > 1 && process.env.TERM !== 'dumb';
    const progress = new Progress(live ? new (await import('./status-line.js')).StatusLine() : undefined);
    progress.status?.show(text);
    if (!live) progress.silence = setTimeout(() => say(`${text}…`), PLAIN_LINE_MILLISECONDS).unref();
    return work(progress).finally(() => progress.pause());
  }

  readonly onEvent = (event: RunEvent): void => {
    clearTimeout(this.silence);
    switch (event.type) {
      case 'planned':
        this.total = event.tables.filter(({ action }) => action !== 'skip').length;
        this.done = 0;
        this.building.clear();
        break;
      case 'started':
        this.building.add(event.table);
        this.showTables();
        break;
      case 'finished': {
        const { table, action, milliseconds } = event.result;
        this.building.delete(table);
        if (action === 'skip') break;
        this.done += 1;
        this.total = Math.max(this.total, this.done);
        if (this.status) this.showTables();
        else say(`[${this.done}/${this.total}] ${table} (${duration(milliseconds)})`);
        break;
      }
      case 'progress':
        this.showTransfer(event);
        break;
      default: {
        const { type, table } = event;
        const message = withLauncher(event.message);
        this.status?.clear();
        say(table && !message.includes(table) ? `${table}: ${message}` : message, type === 'notice' ? 'note' : type);
      }
    }
  };

  /** Takes the live line away until the next event. */
  pause(): void {
    clearTimeout(this.silence);
    this.status?.stop();
  }

  private showTables(): void {
    this.status?.show(`${this.done}/${this.total} ${[...this.building].join(', ')}`, this.done / (this.total || 1));
  }

  private showTransfer({ label, done, total, unit }: Transfer): void {
    const amount = (value: number) => (unit === 'bytes' ? size(value) : counted(value, 'request'));
    const text = `${label}: ${amount(done)}${total === undefined ? '' : ` of ${amount(total)}`}`;
    if (this.status) this.status.show(text, total ? done / total : undefined);
    else if (done === total || performance.now() - this.transferLoggedAt > PLAIN_LINE_MILLISECONDS) {
      this.transferLoggedAt = performance.now();
      say(text);
    }
  }
}
