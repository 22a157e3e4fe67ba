import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** What the command needs of the package.json of podium-lake. */
interface Manifest {
  readonly folder: string;
  readonly version: string;
  readonly packageManager: string;
  readonly exports: Readonly<Record<string, { readonly default?: string }>>;
}

/** The copy of podium-lake that is running, installed or checked out. */
export function ownManifest(folder = import.meta.dirname): Manifest {
  const file = join(folder, 'package.json');
  const manifest = existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : {};
  return manifest.name === 'podium-lake' || dirname(folder) === folder
    ? { ...manifest, folder }
    : ownManifest(dirname(folder));
}

/** How this user starts the command: through the scripts of a checkout, npx, or the bin itself. */
export function launcher(): string {
  const { npm_package_name: project, npm_lifecycle_event: script } = process.env;
  if (project === 'podium-lake' && script !== 'npx') return `npx -y ${ownManifest().packageManager} podium`;
  return script ? 'npx podium' : 'podium';
}

/** A word as it must be typed in a shell. */
export function shellWord(text: string): string {
  return /^[\w@%+=:,./-]+$/.test(text) ? text : `'${text.replaceAll("'", `'\\''`)}'`;
}

/** A message of the library, with each command that it suggests spelt the way this user starts it. */
export function withLauncher(message: string): string {
  return message.replace(/(?<=[`(]|: )podium(?= (build|ask|sql|runs|rollback|init|check|table)\b)/g, launcher());
}
