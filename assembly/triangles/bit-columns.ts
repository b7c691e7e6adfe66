import { Span } from "../core/span";

/** A four-bit counter can take this many vectors of two words. */
const GROUP_VECTORS: u32 = 15;
export const GROUP_WORDS: u32 = 2 * GROUP_VECTORS;

/** Adds a vector's byte counters, those of both its words, to eight 32-bit counters. */
function addBytes(counters: usize, bytes: v128): void {
  const sums = i16x8.add(i16x8.extend_low_i8x16_u(bytes), i16x8.extend_high_i8x16_u(bytes));
  v128.store(counters, i32x4.add(v128.load(counters), i32x4.extend_low_i16x8_u(sums)));
  v128.store(counters, i32x4.add(v128.load(counters, 16), i32x4.extend_high_i16x8_u(sums)), 16);
}

function addNibbles(columns: Span<u32>, shift: u32, nibbles: v128): void {
  const low = i8x16.splat(0x0f);
  addBytes(columns.at(8 * shift), v128.and(nibbles, low));
  addBytes(columns.at(8 * (shift + 4)), v128.and(i16x8.shr_u(nibbles, 4), low));
}

/**
 * Counts, for each of the 64 bit positions, the words that have it set: a positional popcount.
 * `columnOf` tells which of `columns` a position is added to. Overwrites GROUP_WORDS words past the end.
 */
export function countColumns(words: Span<u64>, count: u32, columns: Span<u32>): void {
  const ones = i8x16.splat(0x11);
  for (let i: u32 = 0; i < GROUP_VECTORS; i++) v128.store(words.at(count + 2 * i), i32x4.splat(0));
  for (let group: u32 = 0; group < count; group += GROUP_WORDS) {
    let sums0 = i32x4.splat(0);
    let sums1 = sums0;
    let sums2 = sums0;
    let sums3 = sums0;
    for (let i: u32 = 0; i < GROUP_WORDS; i += 2) {
      const bits = v128.load(words.at(group + i));
      sums0 = i8x16.add(sums0, v128.and(bits, ones));
      sums1 = i8x16.add(sums1, v128.and(i16x8.shr_u(bits, 1), ones));
      sums2 = i8x16.add(sums2, v128.and(i16x8.shr_u(bits, 2), ones));
      sums3 = i8x16.add(sums3, v128.and(i16x8.shr_u(bits, 3), ones));
    }
    addNibbles(columns, 0, sums0);
    addNibbles(columns, 1, sums1);
    addNibbles(columns, 2, sums2);
    addNibbles(columns, 3, sums3);
  }
}

export function columnOf(position: u32): u32 {
  return 8 * (position & 7) + (position >> 3);
}
