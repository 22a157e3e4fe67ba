import { printable } from './printable.js';

/** Bold red, yellow and cyan. */
const COLOURS = { error: '1;31', warning: '1;33', note: '1;36' };

/** Writes a message for the user to stderr. Messages quote data, so they are made printable too. */
export function say(message: string, kind?: keyof typeof COLOURS): void {
  const coloured = process.stderr.isTTY && process.stderr.hasColors();
  const label = kind === undefined ? '' : coloured ? `\u001b[${COLOURS[kind]}m${kind}:\u001b[0m ` : `${kind}: `;
  process.stderr.write(`${label}${message.split('\n').map(printable).join('\n')}\n`);
}
