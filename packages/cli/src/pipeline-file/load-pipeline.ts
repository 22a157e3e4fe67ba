import { statSync } from 'node:fs';
import { isTable, messageOf, type Pipeline, PodiumError, pipeline } from '@podium-lake/core';
import { importModule } from './import-module.js';

/**
 * The pipeline that a user's module exports: its default export, or else its only pipeline, or else one made of
 * all the tables that it exports.
 */
export async function loadPipeline(file: string): Promise<Pipeline> {
  const invalid = (problem: string, cause?: unknown) =>
    new PodiumError('INVALID_PIPELINE', `The pipeline ${file} ${problem}`, { file }, { cause });
  if (!statSync(file, { throwIfNoEntry: false })?.isFile()) {
    throw invalid('is not a file. Name a TypeScript or JavaScript module, or write one with `podium init FOLDER`.');
  }
  const { default: main, ...named } = await importModule(file).catch((error) => {
    const place = /\n\s+at (?:.*\()?((?!node:)[^()\n]+:\d+:\d+)/.exec(error?.stack ?? '')?.[1];
    if (error instanceof PodiumError) throw error;
    throw invalid(`cannot be loaded, so nothing was done: ${messageOf(error)}${place ? ` (${place})` : ''}`, error);
  });
  // A CommonJS module's exports arrive as the members of its default export.
  const members: Record<string, unknown> = isPipeline(main) || isTable(main) ? { default: main } : { ...Object(main) };
  if (isPipeline(members.default)) return members.default;

  const exported = Object.values({ ...named, ...members });
  const [only, ...others] = new Set(exported.filter(isPipeline));
  if (others.length > 0) throw invalid('exports several pipelines. Make one of them the default export.');
  if (only) return only;
  const tables = exported.filter(isTable);
  if (tables.length === 0) throw invalid('exports no pipeline. End it with `export default pipeline(yourTable);`.');
  return pipeline(...tables);
}

function isPipeline(value: unknown): value is Pipeline {
  const tables: unknown = Object(value).tables;
  return Array.isArray(tables) && tables.length > 0 && tables.every(isTable);
}
