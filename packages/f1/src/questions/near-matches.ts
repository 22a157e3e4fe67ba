import { distance } from 'fastest-levenshtein';

/** Text without its case, accents and punctuation, so that "kimi raikkonen" equals "Kimi Räikkönen". */
export function folded(text: string): string {
  return text
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim()
    .toLowerCase();
}

/** Up to five candidates, nearest first, with a name that contains the text or is a few typing errors from it. */
export function nearMatches<T>(text: string, candidates: readonly T[], namesOf: (candidate: T) => string[]): T[] {
  const wanted = folded(text);
  const gapTo = (name: string) => {
    if (wanted.length > 2 && name.includes(wanted)) return 0;
    return Math.min(...[name, ...name.split(' ')].map((part) => distance(wanted, part)));
  };
  return candidates
    .map((candidate) => ({ candidate, gap: Math.min(...namesOf(candidate).map(folded).map(gapTo)) }))
    .filter(({ gap }) => gap <= Math.ceil(wanted.length / 4))
    .sort((a, b) => a.gap - b.gap)
    .slice(0, 5)
    .map(({ candidate }) => candidate);
}
