/** Partition values from folders named `column=value`. */
import { unescape as percentDecode } from 'node:querystring';
import type { PartitionValues } from '../../protocol/actions.js';
import { findField, nullableField, sameName } from '../../schema/fields.js';
import type { DataType, Field } from '../../schema/types.js';
import { parseDate } from '../../values/calendar.js';
import { primitiveEncoder } from '../../values/primitives.js';
import { unconvertible } from './unconvertible.js';

const NULL_FOLDER = '__HIVE_DEFAULT_PARTITION__';

export interface PartitionedFile {
  readonly path: string;
  readonly partitionValues: PartitionValues;
}

function pairsOf(path: string): [name: string, value: string | null][] {
  return path
    .split('/')
    .slice(0, -1)
    .flatMap((folder) => {
      const [, name, value] = /^([^=]+)=(.*)$/s.exec(folder) ?? [];
      if (name === undefined) return [];
      return [[percentDecode(name), value && value !== NULL_FOLDER ? percentDecode(value) : null]];
    });
}

/** The partition columns that all the files share, and each file's values. */
export function partitionsOf<File extends { path: string }>(folder: string, files: readonly File[]) {
  const names = pairsOf(files[0]?.path ?? '').map(([name]) => name);
  const partitioned = files.map((file) => {
    const pairs = pairsOf(file.path);
    if (pairs.length !== names.length || pairs.some(([name], index) => !sameName(name, names[index] as string))) {
      const problem = `${file.path} is not partitioned like ${files[0]?.path}; move one of them`;
      throw unconvertible(folder, problem, { file: file.path });
    }
    return { ...file, partitionValues: Object.fromEntries(pairs.map(([, value], index) => [names[index], value])) };
  });
  return { names, files: partitioned as (File & PartitionedFile)[] };
}

function fits(type: DataType): (text: string) => boolean {
  if (type === 'boolean') return (text) => /^(true|false)$/i.test(text);
  if (type === 'binary' || typeof type !== 'string') return () => true;
  const encode = primitiveEncoder(type);
  return (text) => {
    try {
      return encode(text) !== undefined;
    } catch {
      return false;
    }
  };
}

/** A type is guessed only where it gives the same text back, so that `007` stays text. */
function guessType(texts: readonly string[]): DataType {
  if (texts.length === 0) return 'string';
  if (texts.every((text) => /^\d{4}-/.test(text) && parseDate(text) !== undefined)) return 'date';
  if (!texts.every((text) => /^(0|-?[1-9]\d*)$/.test(text))) return 'string';
  return (['integer', 'long'] as const).find((type) => texts.every(fits(type))) ?? 'string';
}

/** Each column has the type that is `known` for it, or else the one that its values suggest. */
export function partitionFields(
  folder: string,
  names: readonly string[],
  files: readonly PartitionedFile[],
  known: readonly Field[],
): Field[] {
  return names.map((name) => {
    const texts = [...new Set(files.flatMap((file) => file.partitionValues[name] ?? []))];
    const field = { ...(findField(known, name) ?? nullableField(name, guessType(texts))), name, nullable: true };
    const isValid = fits(field.type);
    const misfit = texts.find((text) => !isValid(text));
    if (misfit === undefined) return field;
    throw unconvertible(folder, `the partition ${name}=${misfit} is not of the type ${field.type}`, { column: name });
  });
}
