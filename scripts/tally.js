/** Runs commands, shows their output and adds up the results that uvu prints. */
import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { stripVTControlCharacters } from 'node:util';
import { root } from './bundle.js';

const QUIET = { TURBO_TELEMETRY_DISABLED: '1', DO_NOT_TRACK: '1', TURBO_NO_UPDATE_NOTIFIER: '1' };

export class Tally {
  passed = 0;
  failed = 0;
  skipped = [];

  /** A command that runs no uvu tests counts as one check, and one that crashes counts as a failure. */
  async run(command, args, { cwd = root, print = console.log } = {}) {
    const child = spawn(command, args, {
      cwd,
      env: { ...process.env, ...QUIET },
      stdio: ['ignore', 'pipe', 'inherit'],
      shell: process.platform === 'win32' && command !== process.execPath,
    });
    const closed = new Promise((resolve) => child.on('close', resolve).on('error', (error) => console.error(error)));
    const counts = { Total: 0, Passed: 0, Skipped: 0 };
    for await (const line of createInterface({ input: child.stdout })) {
      const plain = stripVTControlCharacters(line);
      // A nested tally's closing line is left out, so that only one such line is ever printed.
      if (/^\d+ passed, \d+ failed/.test(plain)) continue;
      print(process.stdout.isTTY ? line : plain);
      const [, label, count] = /^ {2}(Total|Passed|Skipped): +(\d+)$/.exec(plain) ?? [];
      if (label) counts[label] += Number(count);
      if (plain.includes('SKIPPED')) this.skipped.push(plain.slice(plain.indexOf('SKIPPED')));
    }
    const succeeded = (await closed) === 0;
    this.skipped.push(...Array(counts.Skipped).fill('a test marked with skip or passed over by only'));
    this.passed += counts.Total === 0 ? Number(succeeded) : counts.Passed;
    this.failed += Math.max(counts.Total - counts.Passed, Number(!succeeded));
    return succeeded;
  }

  /** Prints the closing line and sets the exit code. */
  finish() {
    const skipped = this.skipped.length > 0 ? `, ${this.skipped.length} skipped` : '';
    console.log(`${this.passed} passed, ${this.failed} failed${skipped}`);
    process.exitCode = this.failed > 0 || this.passed === 0 ? 1 : 0;
  }
}
