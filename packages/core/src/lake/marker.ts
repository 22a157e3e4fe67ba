import { PodiumError, type Storage } from '@podium-lake/delta';
import { MARKER_FILE } from './layout.js';

/** The version of the lake's layout and state that this release writes. */
export const LAKE_FORMAT_VERSION = 1;

/** What a lake says of itself. */
export interface Marker {
  readonly formatVersion: number;
  /** It holds generated sample data. */
  readonly fictional: boolean;
  /** Tables of a sample that are being removed to make way for real data. */
  readonly clearing?: readonly string[];
}

/** Undefined where nothing was built yet. A lake of a newer format is refused. */
export async function readMarker(storage: Storage): Promise<Marker | undefined> {
  const bytes = await storage.read(MARKER_FILE);
  if (!bytes) return undefined;
  const lake = storage.location;
  const marker = parse(bytes);
  if (typeof marker?.formatVersion !== 'number') {
    throw new PodiumError(
      'LAKE_CORRUPT',
      `${lake}/${MARKER_FILE} does not give the lake's format version. Nothing was changed. Restore it from a backup.`,
      { lake },
    );
  }
  if (marker.formatVersion > LAKE_FORMAT_VERSION) {
    throw new PodiumError(
      'LAKE_TOO_NEW',
      `The lake ${lake} has format version ${marker.formatVersion}, and this release knows versions up to ` +
        `${LAKE_FORMAT_VERSION}. Nothing was changed. Upgrade podium-lake.`,
      { lake, formatVersion: marker.formatVersion },
    );
  }
  return marker;
}

function parse(bytes: Uint8Array): Marker | undefined {
  try {
    return JSON.parse(new TextDecoder().decode(bytes));
  } catch {
    return undefined;
  }
}

export async function writeMarker(storage: Storage, marker: Omit<Marker, 'formatVersion'>): Promise<void> {
  await storage.put(MARKER_FILE, Buffer.from(`${JSON.stringify({ formatVersion: LAKE_FORMAT_VERSION, ...marker })}\n`));
}
