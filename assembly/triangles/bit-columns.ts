// A positional popcount: for each of the 64 bit positions, how many words have it set.
// Counters widen in stages, from 2 bits to 4, 8 and 32, so that most additions do 64 at once.
import { Span } from "../core/span";

/** Three vectors fill a 2-bit counter, and five of those sums a 4-bit one. A vector is two words. */
const GROUP_WORDS: u32 = 30;
/** And this many groups fill a byte. */
const BYTE_GROUPS = 17;

/** Adds a vector's byte counters, those of both its words, to the eight columns of bit `shift`. */
function addBytes(columns: Span<u32>, shift: u32, bytes: v128): void {
  const counters = columns.at(8 * shift);
  const sums = i16x8.add(i16x8.extend_low_i8x16_u(bytes), i16x8.extend_high_i8x16_u(bytes));
  v128.store(counters, i32x4.add(v128.load(counters), i32x4.extend_low_i16x8_u(sums)));
  v128.store(counters, i32x4.add(v128.load(counters, 16), i32x4.extend_high_i16x8_u(sums)), 16);
}

/** Of each pair of counters, those `shift` bits up, with `mask` as wide as they are. */
function part(counters: v128, shift: i32, mask: v128): v128 {
  return v128.and(i16x8.shr_u(counters, shift), mask);
}

/**
 * Adds `count` words to `columns`, in which `columnOf` finds each position.
 * Overwrites GROUP_WORDS words past the end.
 */
export function countColumns(words: Span<u64>, count: u32, columns: Span<u32>): void {
  const bits = i8x16.splat(0x55);
  const pairs = i8x16.splat(0x33);
  const nibbles = i8x16.splat(0x0f);
  const zero = i8x16.splat(0);
  for (let i: u32 = 0; i < GROUP_WORDS; i += 2) v128.store(words.at(count + i), zero);

  for (let at = words.at(0), end = words.at(count); at < end; ) {
    let byte0 = zero;
    let byte1 = zero;
    let byte2 = zero;
    let byte3 = zero;
    let byte4 = zero;
    let byte5 = zero;
    let byte6 = zero;
    let byte7 = zero;
    for (let group = 0; group < BYTE_GROUPS && at < end; group++) {
      let nibble0 = zero;
      let nibble1 = zero;
      let nibble2 = zero;
      let nibble3 = zero;
      for (const stop = at + 8 * GROUP_WORDS; at < stop; at += 48) {
        const a = v128.load(at);
        const b = v128.load(at, 16);
        const c = v128.load(at, 32);
        const even = i8x16.add(i8x16.add(v128.and(a, bits), v128.and(b, bits)), v128.and(c, bits));
        const odd = i8x16.add(i8x16.add(part(a, 1, bits), part(b, 1, bits)), part(c, 1, bits));
        nibble0 = i8x16.add(nibble0, v128.and(even, pairs));
        nibble1 = i8x16.add(nibble1, v128.and(odd, pairs));
        nibble2 = i8x16.add(nibble2, part(even, 2, pairs));
        nibble3 = i8x16.add(nibble3, part(odd, 2, pairs));
      }
      byte0 = i8x16.add(byte0, v128.and(nibble0, nibbles));
      byte1 = i8x16.add(byte1, v128.and(nibble1, nibbles));
      byte2 = i8x16.add(byte2, v128.and(nibble2, nibbles));
      byte3 = i8x16.add(byte3, v128.and(nibble3, nibbles));
      byte4 = i8x16.add(byte4, part(nibble0, 4, nibbles));
      byte5 = i8x16.add(byte5, part(nibble1, 4, nibbles));
      byte6 = i8x16.add(byte6, part(nibble2, 4, nibbles));
      byte7 = i8x16.add(byte7, part(nibble3, 4, nibbles));
    }
    addBytes(columns, 0, byte0);
    addBytes(columns, 1, byte1);
    addBytes(columns, 2, byte2);
    addBytes(columns, 3, byte3);
    addBytes(columns, 4, byte4);
    addBytes(columns, 5, byte5);
    addBytes(columns, 6, byte6);
    addBytes(columns, 7, byte7);
  }
}

export function columnOf(position: u32): u32 {
  return 8 * (position & 7) + (position >> 3);
}
