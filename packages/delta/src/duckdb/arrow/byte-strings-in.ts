/** Arrow's many layouts of text and bytes, and its dictionaries, brought to one plain layout. */
import type { Data, Dictionary, Vector } from 'apache-arrow';
import { Misfit } from '../../values/misfit.js';
import { offsetsOf, type Packed, type Present, pack } from './buffers-in.js';
import { TypeId } from './type-ids.js';

export interface Packer {
  readonly isText: boolean;
  pack(data: Data, present: Present): Packed;
}

const withOffsets = (data: Data): Packed => ({ bytes: data.values, offsets: offsetsOf(data) });

const ofOneSize = ({ values, length, stride }: Data): Packed => ({
  bytes: values,
  offsets: Array.from({ length: length + 1 }, (_, row) => row * stride),
});

/** A view is 16 bytes: the length, then up to 12 bytes in place, or a prefix, a buffer's number and an offset. */
function inViews({ values, length, variadicBuffers }: Data, present: Present): Packed {
  const views = new DataView(values.buffer, values.byteOffset, values.byteLength);
  return pack(length, (row) => {
    if (!present(row)) return undefined;
    const size = views.getInt32(row * 16, true);
    if (size <= 12) return values.subarray(row * 16 + 4, row * 16 + 4 + size);
    const start = views.getInt32(row * 16 + 12, true);
    const bytes = variadicBuffers[views.getInt32(row * 16 + 8, true)]?.subarray(start, start + size);
    if (bytes?.length !== size) throw new Misfit(start, 'is an offset outside the Arrow buffer', row);
    return bytes;
  });
}

export const PACKERS: Record<number, Packer> = {
  [TypeId.Binary]: { isText: false, pack: withOffsets },
  [TypeId.Utf8]: { isText: true, pack: withOffsets },
  [TypeId.FixedSizeBinary]: { isText: false, pack: ofOneSize },
  [TypeId.LargeBinary]: { isText: false, pack: withOffsets },
  [TypeId.LargeUtf8]: { isText: true, pack: withOffsets },
  [TypeId.BinaryView]: { isText: false, pack: inViews },
  [TypeId.Utf8View]: { isText: true, pack: inViews },
};

/** The part of a dictionary that holds a row's label, and the label's place in that part. */
function locate(data: Data, row: number): [Data, number] {
  let index = Number(data.values[row]);
  for (const part of data.dictionary?.data ?? []) {
    if (index >= 0 && index < part.length) return [part, index];
    index -= part.length;
  }
  throw new Misfit(data.values[row], 'is an index outside the Arrow dictionary', row);
}

/** Packs the labels of a dictionary of text or bytes in place of their indexes. */
export function dictionaryBytes(labels: Packer): Packer {
  const packedParts = new WeakMap<Data, Packed>();
  let known: { dictionary: Vector | undefined; labels: Uint8Array[] } = { dictionary: undefined, labels: [] };
  const labelOf = (data: Data, row: number) => {
    const [part, index] = locate(data, row);
    const packed = packedParts.get(part) ?? labels.pack(part, (at) => part.getValid(at));
    packedParts.set(part, packed);
    return packed.bytes.subarray(packed.offsets[index], packed.offsets[index + 1]);
  };
  return {
    isText: labels.isText,
    pack(data, present) {
      if (known.dictionary !== data.dictionary) known = { dictionary: data.dictionary, labels: [] };
      return pack(data.length, (row) => {
        if (!present(row)) return undefined;
        const index = Number(data.values[row]);
        known.labels[index] ??= labelOf(data, row);
        return known.labels[index];
      });
    },
  };
}

/** The labels of a dictionary of a fixed-width type in place of their indexes. */
export function gathered(data: Data, present: Present): Data {
  const type = (data.type as Dictionary).dictionary;
  const stride = data.dictionary?.data[0]?.stride ?? 1;
  const values = new type.ArrayType(data.length * stride);
  for (let row = 0; row < data.length; row++) {
    if (!present(row)) continue;
    const [part, index] = locate(data, row);
    for (let word = 0; word < stride; word++) values[row * stride + word] = part.values[index * stride + word];
  }
  return data.clone(type, 0, data.length, 0, [undefined, values] as never);
}
