import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const DECLARATION = /^(export )?(?:declare )?(?:abstract )?(function|const|class|interface|type|enum) (\w+)/gm;
const RE_EXPORT = /^export (?:type )?(?:\*|\{([^}]*)\}) from ['"](.+)\.js['"]/gm;

/** The public members of a class or interface: the lines of its body that are indented once. */
function membersOf(text: string) {
  const body = /^[^;]*?\{\n(.*?)^\}$/ms.exec(text)?.[1] ?? '';
  const members = body.matchAll(/^ {4}(?!private )(static )?(?:readonly |get |abstract )*([\w[][\w.\]]*\??)[(<:]/gm);
  return [...new Set([...members].map(([, modifier = '', name]) => modifier + name))].sort();
}

/** What a declaration file that tsc emitted exports, by name. TypeScript 7 has no API to ask. */
export function exportsOf(file: string): Map<string, { kind: string; documented: boolean; members: string[] }> {
  const text = readFileSync(file, 'utf8').replace(
    /^(export (?:type )?\{ (\w+) \});/gm,
    (_line, head, name, _at, all) => {
      const origin = new RegExp(`^import .*\\b${name}\\b.*( from .*)`, 'm').exec(all)?.[1];
      return head + (origin ?? ';');
    },
  );
  const found = new Map();
  for (const { 1: exported, 2: kind, 3: name, index } of text.matchAll(DECLARATION)) {
    if (!exported || found.has(name)) continue;
    const members = ['class', 'interface'].includes(kind) ? membersOf(text.slice(index)) : [];
    found.set(name, { kind, documented: text.slice(0, index).endsWith('*/\n'), members });
  }
  for (const [, names, path] of text.matchAll(RE_EXPORT)) {
    const theirs = exportsOf(join(dirname(file), `${path}.d.ts`));
    const taken = names?.match(/\w+(?: as \w+)?(?=\s*(?:,|$))/g) ?? (names === undefined ? theirs.keys() : []);
    for (const [name, alias = name] of [...taken].map((entry) => entry.split(' as ')))
      found.set(alias, theirs.get(name));
  }
  return found;
}
