// A file of checked blocks, each a list of ids with columns of numbers. All is little-endian:
//
//   u32 idCount, nameCount, nameByteCount, columnCount
//   f64 columns[columnCount][idCount]
//   u32 tokens[idCount], nameOffsets[nameCount + 1]
//   u8  nameBytes[nameByteCount]
//   u8  sha1[20], of "<seal>/<file name>/<block number>/" and all the above
//
// The last block, and no other, has no ids. So a file that is cut short, changed, renamed or from
// another partition is never taken for the right one.
import { createHash } from "node:crypto";
import { closeSync, openSync, readSync, statSync } from "node:fs";
import { join } from "node:path";
import { escapeControls } from "../common/describe";
import { IdList } from "../graph/id-list";
import { attempt, DraftFile } from "./files";

const HEADER_BYTES = 16;
const DIGEST_BYTES = 20;
/** Smaller blocks wait for the next, so that a small file takes one write. */
const LEAST_WRITE_BYTES = 2 ** 13;

export interface Block {
  ids: IdList;
  columns: Float64Array[];
}

/** A directory, and the text that ties its files to one input and one colouring. */
export interface Store {
  directory: string;
  seal: string;
}

/** A file that is missing, or is not as it was written. */
export class DamagedFile extends Error {}

function digestOf(label: string, number: number, parts: Uint8Array[]): Buffer {
  const hash = createHash("sha1").update(`${label}/${number}/`);
  for (const part of parts) hash.update(part);
  return hash.digest();
}

function bytesOf(array: Uint8Array | Uint32Array | Float64Array, length: number): Uint8Array {
  return new Uint8Array(array.buffer, array.byteOffset, length * array.BYTES_PER_ELEMENT);
}

export class BlockWriter {
  private readonly file: DraftFile;
  private readonly label: string;
  private blockCount = 0;
  private waiting: Uint8Array[] = [];

  constructor({ directory, seal }: Store, name: string) {
    this.file = new DraftFile(join(directory, name));
    this.label = `${seal}/${name}`;
  }

  /** Copies what it needs. A column may be longer than `ids`. */
  write(ids: IdList, columns: Float64Array[] = []): void {
    if (ids.length > 0) this.append(ids, columns);
  }

  publish(): void {
    this.append(new IdList(), []);
    this.file.publish();
  }

  discard(): void {
    this.file.discard();
  }

  private append(ids: IdList, columns: Float64Array[]): void {
    const { length, nameCount, nameByteCount } = ids;
    const parts = [
      bytesOf(Uint32Array.of(length, nameCount, nameByteCount, columns.length), 4),
      ...columns.map((column) => bytesOf(column, length)),
      bytesOf(ids.tokens, length),
      bytesOf(ids.nameOffsets, nameCount + 1),
      bytesOf(ids.nameBytes, nameByteCount),
    ];
    const digest = digestOf(this.label, this.blockCount++, parts);
    const bytes = Buffer.concat([...this.waiting, ...parts, digest]);
    const canWait = length > 0 && bytes.length < LEAST_WRITE_BYTES;
    this.waiting = canWait ? [bytes] : [];
    if (!canWait) this.file.append(bytes);
  }
}

/** Reads `length` bytes into a buffer of their own, and leaves no file open for a caller to close. */
function readAt(path: string, position: number, length: number): Buffer<ArrayBuffer> {
  return attempt("read", path, () => {
    const bytes = Buffer.allocUnsafeSlow(length);
    const file = openSync(path, "r");
    try {
      for (let done = 0, count = 1; done < length && count > 0; done += count) {
        count = readSync(file, bytes, done, length - done, position + done);
      }
    } finally {
      closeSync(file);
    }
    return bytes;
  });
}

function blockOf(header: Uint32Array, { buffer }: Buffer<ArrayBuffer>): Block {
  const [length, nameCount, nameByteCount, columnCount] = header;
  const columns = Array.from(
    { length: columnCount },
    (_, column) => new Float64Array(buffer, 8 * length * column, length),
  );
  const tokens = new Uint32Array(buffer, 8 * length * columnCount, length);
  const nameOffsets = new Uint32Array(buffer, tokens.byteOffset + 4 * length, nameCount + 1);
  const namesStart = nameOffsets.byteOffset + nameOffsets.byteLength;
  const nameBytes = new Uint8Array(buffer, namesStart, nameByteCount);
  const ids = Object.assign(new IdList(), { length, tokens, nameCount, nameOffsets, nameBytes });
  return { ids, columns };
}

/** Yields each block once it is checked. `remedy` ends the message of a `DamagedFile`. */
export function* readBlocks(store: Store, name: string, remedy: string): Generator<Block, void> {
  const path = join(store.directory, name);
  const fault = (state: string): Error =>
    new DamagedFile(`${escapeControls(path)} is ${state}. ${remedy}`);
  const stats = attempt("read", path, () => statSync(path, { throwIfNoEntry: false }));
  if (!stats) throw fault("missing");

  for (let number = 0, position = 0; ; number++) {
    if (position + HEADER_BYTES > stats.size) throw fault("damaged: it is cut short");
    const headerBytes = readAt(path, position, HEADER_BYTES);
    const header = new Uint32Array(headerBytes.buffer);
    const [length, nameCount, nameByteCount, columnCount] = header;
    const bodyBytes = (8 * columnCount + 4) * length + 4 * (nameCount + 1) + nameByteCount;
    const start = position + HEADER_BYTES;
    position = start + bodyBytes + DIGEST_BYTES;
    if (position > stats.size) throw fault("damaged: it is cut short");

    const body = readAt(path, start, bodyBytes + DIGEST_BYTES);
    const parts = [headerBytes, body.subarray(0, bodyBytes)];
    if (!digestOf(`${store.seal}/${name}`, number, parts).equals(body.subarray(bodyBytes))) {
      throw fault("damaged, or from another input: its checksum is wrong");
    }
    if (length > 0) yield blockOf(header, body);
    else if (position < stats.size) throw fault("damaged: it goes on past its end");
    else return;
  }
}
