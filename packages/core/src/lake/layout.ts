/** Where a lake keeps what is not a table of a pipeline. */
export const MARKER_FILE = '_podium/lake.json';
export const RUN_LOG_FOLDER = '_podium/runs';
export const LOCK_FOLDER = '_podium/locks';
export const SOURCES_FOLDER = '_podium/sources';
export const STAGING_FOLDER = '_podium/staging';
export const RETIRED_KEYS_FOLDER = '_podium/retired_keys';

/** The folder of the table `layer.name`. */
export const folderOf = (id: string): string => id.replace('.', '/');

/** The layer and name in a table's id. */
export function partsOf(id: string): { layer: string; name: string } {
  const [layer = '', name = ''] = id.split('.');
  return { layer, name };
}

/** The id of a table's quarantine. Silver and gold may share a name, so gold's has a prefix. */
export const quarantineOf = ({ layer, name }: { layer: string; name: string }): string =>
  layer === 'silver' ? `quarantine.${name}` : `quarantine.${layer}_${name}`;
