/**
 * Undoes what a package manager does to a script: it goes back to the folder that the user typed the command in,
 * and drops the `--` that npm needs and pnpm passes on. Returns the arguments.
 */
export function asTyped() {
  if (process.env.INIT_CWD && process.env.npm_lifecycle_event) process.chdir(process.env.INIT_CWD);
  const separator = process.argv.indexOf('--');
  if (separator !== -1) process.argv.splice(separator, 1);
  return process.argv.slice(2);
}
