// The checksum of a block: four lanes of xxHash32's round, kept apart. Each round is a bijection, so
// a change in any one word always shows. It guards against accidents, not against forgery. SHA-1 from
// the platform took a sixth of a whole run.

/** The checksum is this long, and what it covers is padded with zeros to a multiple of it. */
export const CHECKSUM_BYTES = 16;

export function padded(byteCount: number): number {
  return CHECKSUM_BYTES * Math.ceil(byteCount / CHECKSUM_BYTES);
}

function round(lane: number, word: number): number {
  const sum = (lane + Math.imul(word, 0x85ebca77)) | 0;
  return Math.imul((sum << 13) | (sum >>> 19), 0x9e3779b1);
}

function absorb(lanes: Int32Array, words: Int32Array): void {
  let a = lanes[0];
  let b = lanes[1];
  let c = lanes[2];
  let d = lanes[3];
  for (let i = 0; i < words.length; i += 4) {
    a = round(a, words[i]);
    b = round(b, words[i + 1]);
    c = round(c, words[i + 2]);
    d = round(d, words[i + 3]);
  }
  lanes.set([a, b, c, d]);
}

/** Every lane takes each character of `label`, and then every fourth word of `parts`. */
export function checksumOf(label: string, ...parts: Int32Array[]): Int32Array {
  let start = 0;
  for (let i = 0; i < label.length; i++) start = round(start, label.charCodeAt(i));
  const lanes = new Int32Array(4).fill(start);
  for (const words of parts) absorb(lanes, words);
  return lanes;
}
