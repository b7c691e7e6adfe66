// A block is a list of ids with columns of numbers. All is little-endian:
//
//   u32 idCount, nameCount, nameByteCount
//   u16 columnCount, valueBytes               4 if every value fits an i32, and else 8 for f64
//       columns[columnCount][idCount]
//   u32 tokens[idCount], nameOffsets[nameCount + 1]
//   u8  nameBytes[nameByteCount], then zeros up to a multiple of 16 bytes
//   u32 checksum[4], of a label and all the above
import { IdList } from "../graph/id-list";
import { CHECKSUM_BYTES, checksumOf, padded } from "./checksum";

export const HEADER_BYTES = 16;

export type Values = Int32Array | Float64Array;

export interface Block {
  ids: IdList;
  columns: Values[];
}

/** The bytes that follow a header, the checksum included. */
export function bodyBytesOf(header: Uint32Array): number {
  const [length, nameCount, nameByteCount, shape] = header;
  const bytesPerId = (shape & 0xffff) * (shape >>> 16) + 4;
  return padded(bytesPerId * length + 4 * (nameCount + 1) + nameByteCount) + CHECKSUM_BYTES;
}

/** The block's arrays, as views of the body that starts at `start`. */
function viewsOf(header: Uint32Array, buffer: ArrayBuffer, start: number): Block {
  const [length, nameCount, nameByteCount, shape] = header;
  const Type = shape >>> 16 === 8 ? Float64Array : Int32Array;
  const columnBytes = Type.BYTES_PER_ELEMENT * length;
  const columns = Array.from(
    { length: shape & 0xffff },
    (_, column) => new Type(buffer, start + columnBytes * column, length),
  );
  const tokens = new Uint32Array(buffer, start + columnBytes * columns.length, length);
  const nameOffsets = new Uint32Array(buffer, tokens.byteOffset + 4 * length, nameCount + 1);
  const namesStart = nameOffsets.byteOffset + nameOffsets.byteLength;
  const nameBytes = new Uint8Array(buffer, namesStart, nameByteCount);
  const ids = Object.assign(new IdList(), { length, tokens, nameCount, nameOffsets, nameBytes });
  return { ids, columns };
}

function areSmall(values: Values, length: number): boolean {
  for (let i = 0; i < length; i++) if ((values[i] | 0) !== values[i]) return false;
  return true;
}

/** A column may be longer than `ids`. */
export function encodeBlock({ ids, columns }: Block, label: string): Uint8Array {
  const { length, nameCount, nameByteCount } = ids;
  const valueBytes = columns.every((values) => areSmall(values, length)) ? 4 : 8;
  const header = Uint32Array.of(
    length,
    nameCount,
    nameByteCount,
    columns.length | (valueBytes << 16),
  );
  const words = new Int32Array((HEADER_BYTES + bodyBytesOf(header)) / 4);
  words.set(header);

  const views = viewsOf(header, words.buffer, HEADER_BYTES);
  for (const [i, values] of columns.entries()) views.columns[i].set(values.subarray(0, length));
  views.ids.tokens.set(ids.tokens.subarray(0, length));
  views.ids.nameOffsets.set(ids.nameOffsets.subarray(0, nameCount + 1));
  views.ids.nameBytes.set(ids.nameBytes.subarray(0, nameByteCount));
  const end = words.length - CHECKSUM_BYTES / 4;
  words.set(checksumOf(label, words.subarray(0, end)), end);
  return new Uint8Array(words.buffer);
}

/** Gives `undefined` if the checksum is wrong. */
export function decodeBlock(
  header: Uint32Array,
  body: ArrayBuffer,
  label: string,
): Block | undefined {
  const words = new Int32Array(body);
  const end = words.length - CHECKSUM_BYTES / 4;
  const checksum = checksumOf(label, new Int32Array(header), words.subarray(0, end));
  const isSound = checksum.every((lane, i) => lane === words[end + i]);
  return isSound ? viewsOf(header, body, 0) : undefined;
}
