/** podium-lake, delta-rs and Spark on the same tables. All share one JVM, which is slow to start. */
import { test } from 'uvu';
import { features } from './delta/features.js';
import { deltaRsPlayer, podium, sparkPlayer } from './delta/players.js';
import { publicTables } from './delta/public-tables.js';
import { turns } from './delta/turns.js';
import { values } from './delta/values.js';
import { startDeltaRs } from './peers/delta-rs.js';
import { startLocalSpark } from './peers/spark-local.js';

const peers = await Promise.all([startDeltaRs(), startLocalSpark()]);
const players = { podium, deltaRs: deltaRsPlayer(peers[0]), spark: sparkPlayer(peers[1]) };
test.after(() => Promise.all(peers.map((peer) => peer.stop())));

for (const suite of [turns, values, features, publicTables]) suite(test, players);

test.run();
