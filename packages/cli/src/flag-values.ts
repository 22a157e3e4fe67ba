import { type Flag, type Flags, kebab, type Values, wrongUsage } from './command.js';

/** The checked values of some flags, from what yargs parsed. */
export function readFlags<Declared extends Flags>(flags: Declared, parsed: Record<string, unknown>): Values<Declared> {
  const entries = Object.entries(flags).map(([key, flag]) => [key, readFlag(kebab(key), flag, parsed[kebab(key)])]);
  return Object.fromEntries(entries);
}

function readFlag(name: string, { type }: Flag, parsed: unknown): unknown {
  if (parsed === undefined || type === 'boolean') return parsed;
  // An empty value is nearly always a shell variable that was not set; `false` comes from --no-NAME.
  if ([parsed].flat().some((value) => value === '' || value === false)) throw wrongUsage(`--${name} needs a value.`);
  const texts = [parsed].flat().map(String);
  if (type === 'repeated') return texts;
  if (type === 'list') return texts.flatMap((text) => text.split(',')).filter(Boolean);

  const [text = '', ...others] = new Set(texts);
  if (others.length > 0) throw wrongUsage(`--${name} takes one value, but was given ${texts.join(' and ')}.`);
  if (type === 'string') return text;
  const fits = type === 'count' ? /^\d{1,15}$/ : /^(\d+\.?\d*|\.\d+)$/;
  if (fits.test(text)) return Number(text);
  throw wrongUsage(`--${name} takes a ${type === 'count' ? 'whole ' : ''}number from 0 up, not "${text}".`);
}
