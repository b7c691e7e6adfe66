// Searching text 16 bytes at a time, and reading numbers 8 digits at a time.

export const TAB: u32 = 0x09;
export const LF: u32 = 0x0a;
export const CR: u32 = 0x0d;
export const SPACE: u32 = 0x20;
export const QUOTE: u32 = 0x22;

/** What `integerAt` gives for digits that are no token: too large, or led by a zero. */
export const NO_TOKEN: u32 = 0xffffffff;

export function byteAt(at: usize): u32 {
  return load<u8>(at);
}

export function isLineEnd(byte: u32): bool {
  return byte === LF || byte === CR;
}

/** The start of the next line, given the end of this one. */
export function afterLineEnd(at: usize): usize {
  return load<u16>(at) === ((LF << 8) | CR) ? at + 2 : at + 1;
}

/** The first line end, `a` or `b` from `at` on. The text must end in a line end. */
export function find(at: usize, a: u32, b: u32): usize {
  let found = 0;
  for (; found === 0; at += 16) {
    const bytes = v128.load(at);
    const ends = v128.or(
      i8x16.eq(bytes, i8x16.splat(<i8>LF)),
      i8x16.eq(bytes, i8x16.splat(<i8>CR)),
    );
    const marks = v128.or(i8x16.eq(bytes, i8x16.splat(<i8>a)), i8x16.eq(bytes, i8x16.splat(<i8>b)));
    found = i8x16.bitmask(v128.or(ends, marks));
  }
  return at - 16 + ctz(found);
}

/** A bit for each of the 16 bytes from `at` that is not a digit. */
export function nonDigits(at: usize): u32 {
  // The sum puts the digits, and nothing else, at the bottom of the signed range.
  return i8x16.bitmask(i8x16.gt_s(i8x16.add(v128.load(at), i8x16.splat(80)), i8x16.splat(-119)));
}

/** The value of 1 to 8 digits: pairs, then fours, then all, by one multiplication each. */
export function digitsAt(at: usize, length: u32): u32 {
  let word = (load<u64>(at) << (64 - (length << 3))) & 0x0f0f0f0f0f0f0f0f;
  word = ((word * (1 + (10 << 8))) >> 8) & 0x00ff00ff00ff00ff;
  word = ((word * (1 + (100 << 16))) >> 16) & 0x0000ffff0000ffff;
  return <u32>((word * (1 + ((<u64>10000) << 32))) >> 32);
}

/** The token of `length` digits, or NO_TOKEN. */
export function integerAt(at: usize, length: u32): u32 {
  if (byteAt(at) === 0x30 && length > 1) return NO_TOKEN;
  if (length - 1 < 8) return digitsAt(at, length);
  if (length - 9 > 1) return NO_TOKEN;
  const value = <u64>digitsAt(at, length - 8) * 100000000 + digitsAt(at + length - 8, 8);
  return value >> 31 === 0 ? <u32>value : NO_TOKEN;
}
