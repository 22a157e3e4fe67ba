/** Where deletion vectors are kept: PROTOCOL.md, "Deletion Vector Descriptor Schema" and "File Storage Format". */
import { randomUUID } from 'node:crypto';
import { crc32 } from 'node:zlib';
import { PodiumError } from '../errors.js';
import type { DeletionVector } from '../protocol/actions.js';
import { decodePath } from '../protocol/file-identity.js';
import { locate, missingFile } from '../scan/local-files.js';
import type { TableContext } from '../table-context.js';
import { NO_POSITIONS, type Positions } from './positions.js';
import { decodeBitmap, encodeBitmap } from './roaring.js';
import { decodeZ85, encodeZ85, malformed } from './z85.js';

const FORMAT_VERSION = 1;
const ENCODED_UUID_LENGTH = 20;

/** The decoded path of the file that holds a vector of the table at `root`; undefined for an inline vector. */
export function vectorPath({ storageType, pathOrInlineDv }: DeletionVector, root: string): string | undefined {
  if (storageType === 'i') return undefined;
  if (storageType === 'p') return decodePath(pathOrInlineDv, root);
  if (storageType !== 'u') throw malformed(`it has the unknown storage type '${storageType}'`);
  const prefix = pathOrInlineDv.slice(0, -ENCODED_UUID_LENGTH);
  const hex = decodeZ85(pathOrInlineDv.slice(-ENCODED_UUID_LENGTH)).toString('hex');
  return `${prefix && `${prefix}/`}deletion_vector_${hex.replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-')}.bin`;
}

async function storedBitmap(context: TableContext, file: string, vector: DeletionVector): Promise<Buffer> {
  const { storage, path } = await locate(context, file);
  const size = vector.sizeInBytes;
  if (size >= 2 ** 31) throw malformed('its size is impossible');
  // Byte 0 of the file is its format version, so no vector starts there.
  const content = await storage.read(path, { offset: vector.offset || 1, length: size + 8 });
  if (!content) throw missingFile(context.storage.location, file);
  const bytes = Buffer.from(content.buffer, content.byteOffset, content.length);
  if (bytes.length < size + 8) throw malformed('its file is cut short');
  if (bytes.readUInt32BE(0) !== size) throw malformed('its size is not the one in the log');
  const bitmap = bytes.subarray(4, size + 4);
  if (bytes.readUInt32BE(size + 4) !== crc32(bitmap)) throw malformed('its checksum is wrong');
  return bitmap;
}

/** The rows of a data file that are deleted. */
export async function deletedPositions(
  context: TableContext,
  dataFile: { readonly path: string; readonly deletionVector?: DeletionVector | null },
): Promise<Positions> {
  const vector = dataFile.deletionVector;
  if (!vector) return NO_POSITIONS;
  const table = context.storage.location;
  let file: string | undefined;
  try {
    file = vectorPath(vector, table);
    const bitmap = file ? await storedBitmap(context, file, vector) : decodeZ85(vector.pathOrInlineDv);
    return decodeBitmap(bitmap.subarray(0, vector.sizeInBytes), vector.cardinality);
  } catch (error) {
    if (!(error instanceof PodiumError) || error.code !== 'CORRUPT_DELETION_VECTOR') throw error;
    throw new PodiumError(
      error.code,
      `The deletion vector of ${dataFile.path} in ${table} (${file ?? 'in the log'}) is damaged: ${error.message}. ` +
        'Nothing was read or changed. Restore it from a backup, or open an earlier version.',
      { table, file: file ?? dataFile.path },
    );
  }
}

/** Collects the vectors of one commit in one file. */
export class VectorFile {
  readonly #id = randomUUID();
  readonly #chunks = [Buffer.of(FORMAT_VERSION)];
  #size = 1;
  readonly path = `deletion_vector_${this.#id}.bin`;

  add(positions: Positions): DeletionVector {
    const bitmap = encodeBitmap(positions);
    const entry = Buffer.alloc(bitmap.length + 8);
    entry.writeUInt32BE(bitmap.length);
    bitmap.copy(entry, 4);
    entry.writeUInt32BE(crc32(bitmap), bitmap.length + 4);
    const offset = this.#size;
    this.#chunks.push(entry);
    this.#size += entry.length;
    const pathOrInlineDv = encodeZ85(Buffer.from(this.#id.replaceAll('-', ''), 'hex'));
    return { storageType: 'u', pathOrInlineDv, offset, sizeInBytes: bitmap.length, cardinality: positions.length };
  }

  bytes(): Buffer {
    return Buffer.concat(this.#chunks);
  }
}
