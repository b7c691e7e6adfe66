// A sample as bytes. docs/sketch-format.md defines the layout, which later releases must open.
import { wrongKind } from "../common/arguments";
import { formatCount } from "../common/describe";
import { ParseError } from "../common/errors";
import { IdList, NAMED } from "../graph/id-list";
import { decodeName } from "../graph/name-codec";
import type { EdgeSet } from "./edge-set";
import { keptGraph, listOfIds } from "./kept-graph";
import { Sample } from "./sample";
import { MAX_COLORS, optionsOf, type Settings, settingsOf } from "./settings";

/** "TRSK", read as a little-endian word. */
const MAGIC = 0x4b535254;
const VERSION = 1;
const HEADER_BYTES = 48;
/** In place of a copy's edge count. */
const DISCARDED = 0xffffffff;
const ESTIMATORS = ["pooled", "paper"] as const;

/** The CRC-32 of zlib and PNG. */
function crc32(bytes: Uint8Array): number {
  const table = new Int32Array(256).map((_, entry) => {
    for (let bit = 0; bit < 8; bit++) entry = (entry >>> 1) ^ (entry & 1 ? 0xedb88320 : 0);
    return entry;
  });
  let crc = -1;
  for (let i = 0; i < bytes.length; i++) crc = table[(crc ^ bytes[i]) & 0xff] ^ (crc >>> 8);
  return ~crc >>> 0;
}

/** The words of a copy, then the bytes of its names. Edges and names are in canonical order. */
function encodeCopy(set: EdgeSet | undefined): [Uint32Array, Uint8Array] {
  if (!set?.size) return [Uint32Array.of(set ? 0 : DISCARDED, 0), new Uint8Array(0)];
  const { nodeCount, edgeCount, offsets, targets, ids } = keptGraph([set.ends]);
  const { tokens, nameCount, nameOffsets, nameBytes, nameByteCount } = listOfIds(ids.toArray());
  const words = new Uint32Array(2 + 2 * edgeCount + nameCount);
  words.set([edgeCount, nameCount]);
  let length = 2;
  for (let u = 0; u < nodeCount; u++) {
    for (let i = offsets[u]; i < offsets[u + 1]; i++) {
      if (targets[i] < u) continue;
      words[length++] = tokens[u];
      words[length++] = tokens[targets[i]];
    }
  }
  for (let k = 0; k < nameCount; k++) words[length++] = nameOffsets[k + 1] - nameOffsets[k];
  return [words, nameBytes.subarray(0, nameByteCount)];
}

export function encodeSample({ settings, colors, copies }: Sample): Uint8Array<ArrayBuffer> {
  const parts = copies.map(encodeCopy);
  const partBytes = parts.reduce((sum, [words, names]) => sum + words.byteLength + names.length, 0);
  const bytes = new Uint8Array(HEADER_BYTES + partBytes + 4);
  const view = new DataView(bytes.buffer);
  let at = 0;
  const putWords = (words: ArrayLike<number>): void => {
    for (let i = 0; i < words.length; i++, at += 4) view.setUint32(at, words[i], true);
  };

  putWords([MAGIC, VERSION]);
  for (const number of [bytes.length, settings.seed, settings.limit]) {
    view.setFloat64(at, number, true);
    at += 8;
  }
  putWords([ESTIMATORS.indexOf(settings.estimator), settings.copies, settings.colors, colors]);
  for (const [words, names] of parts) {
    putWords(words);
    bytes.set(names, at);
    at += names.length;
  }
  putWords([crc32(bytes.subarray(0, at))]);
  return bytes;
}

function damaged(sign: string, cause?: unknown): ParseError {
  return new ParseError(`the sketch is damaged: ${sign}`, undefined, cause ? { cause } : {});
}

/** Checks the magic number, the version, the length and the checksum, in that order. */
function checkFrame(bytes: Uint8Array, view: DataView): void {
  const { length } = bytes;
  if (bytes.subarray(0, 4).some((byte, i) => byte !== ((MAGIC >> (8 * i)) & 0xff))) {
    throw new ParseError('these bytes are not a sketch: they do not start with "TRSK"');
  }
  const version = length < 8 ? VERSION : view.getUint32(4, true);
  if (version > VERSION) {
    throw new ParseError(
      `the sketch is of format version ${version}, and this release reads up to ${VERSION}. ` +
        "Upgrade triadic to open it",
    );
  }
  const expected = length < HEADER_BYTES ? HEADER_BYTES : view.getFloat64(8, true);
  const sizes = `it has ${formatCount(length)} bytes, and needs ${formatCount(expected)}`;
  if (length < expected) throw new ParseError(`the sketch is truncated: ${sizes}`);
  if (length !== expected) throw damaged(sizes);
  if (version < 1 || view.getUint32(length - 4, true) !== crc32(bytes.subarray(0, -4))) {
    throw damaged("its checksum does not match");
  }
}

function decodeSettings(view: DataView): Settings {
  try {
    return settingsOf(
      optionsOf({
        seed: view.getFloat64(16, true),
        limit: view.getFloat64(24, true),
        estimator: ESTIMATORS[view.getUint32(32, true)] ?? "unknown",
        copies: view.getUint32(36, true),
        colors: view.getUint32(40, true),
      }),
    );
  } catch (cause) {
    throw damaged((cause as Error).message, cause);
  }
}

export function decodeSample(source: ArrayBufferView | ArrayBuffer): Sample {
  if (!ArrayBuffer.isView(source) && !(source instanceof ArrayBuffer)) {
    throw wrongKind("bytes", "a Uint8Array or an ArrayBuffer", source);
  }
  // A copy, since a browser decodes no text from shared memory.
  const { buffer, byteOffset, byteLength } = ArrayBuffer.isView(source)
    ? source
    : new Uint8Array(source);
  const bytes = new Uint8Array(buffer, byteOffset, byteLength).slice();
  const view = new DataView(bytes.buffer);
  checkFrame(bytes, view);

  // Past the checksum, only a faulty writer can be at fault.
  const check = (isSound: boolean): void => {
    if (!isSound) throw damaged("its content contradicts itself");
  };
  let at = HEADER_BYTES;
  /** Passes over `count` bytes, and returns where they start. */
  const skip = (count: number): number => {
    at += count;
    check(at <= byteLength - 4);
    return at - count;
  };
  const wordAt = (start: number): number => view.getUint32(start, true);

  const sample = new Sample(decodeSettings(view));
  const { settings, copies } = sample;
  const colors = wordAt(44);
  while (settings.estimator === "pooled" && sample.colors < colors) sample.colors *= 2;
  check(colors <= MAX_COLORS && sample.colors === colors);
  const ends = new IdList();
  for (let k = 0; k < copies.length; k++) {
    const edgeCount = wordAt(skip(4));
    const nameCount = wordAt(skip(4));
    if (edgeCount === DISCARDED) {
      copies[k] = undefined;
      continue;
    }
    const tokens = skip(8 * edgeCount);
    const lengths = skip(4 * nameCount);
    const names = Array.from({ length: nameCount }, (_, i) =>
      decodeName(bytes.subarray(skip(wordAt(lengths + 4 * i)), at)),
    );
    ends.clear();
    for (let i = 0; i < 2 * edgeCount; i++) {
      const token = wordAt(tokens + 4 * i);
      check(token < NAMED + nameCount);
      ends.push(token < NAMED ? token : names[token - NAMED]);
    }
    sample.add(ends, k);
    check(copies[k]?.size === edgeCount);
  }
  check(at === byteLength - 4);
  return sample;
}
