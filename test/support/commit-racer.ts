import { openStorage } from '../../packages/delta/src/index.js';

/** Tries to write every one of the commits, and returns those that it won. */
export default async function race(location: string, name: string, commits: number) {
  const storage = await openStorage(location);
  const won = [];
  for (let commit = 0; commit < commits; commit++) {
    if (await storage.putIfAbsent(`log/${commit}`, Buffer.from(name))) won.push(commit);
  }
  return won;
}
