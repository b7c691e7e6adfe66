// Filtering four 32-bit lanes at a time, with no branch.

/** For each mask of four bits, the swizzle that moves the chosen lanes to the front. */
const SWIZZLES = memory.data<u32>(
  [
    0x03020100, 0x03020100, 0x03020100, 0x03020100, 0x03020100, 0x03020100, 0x03020100, 0x03020100,
    0x07060504, 0x03020100, 0x03020100, 0x03020100, 0x03020100, 0x07060504, 0x03020100, 0x03020100,
    0x0b0a0908, 0x03020100, 0x03020100, 0x03020100, 0x03020100, 0x0b0a0908, 0x03020100, 0x03020100,
    0x07060504, 0x0b0a0908, 0x03020100, 0x03020100, 0x03020100, 0x07060504, 0x0b0a0908, 0x03020100,
    0x0f0e0d0c, 0x03020100, 0x03020100, 0x03020100, 0x03020100, 0x0f0e0d0c, 0x03020100, 0x03020100,
    0x07060504, 0x0f0e0d0c, 0x03020100, 0x03020100, 0x03020100, 0x07060504, 0x0f0e0d0c, 0x03020100,
    0x0b0a0908, 0x0f0e0d0c, 0x03020100, 0x03020100, 0x03020100, 0x0b0a0908, 0x0f0e0d0c, 0x03020100,
    0x07060504, 0x0b0a0908, 0x0f0e0d0c, 0x03020100, 0x03020100, 0x07060504, 0x0b0a0908, 0x0f0e0d0c,
  ],
  16,
);

export class Lanes {
  /** The lanes whose bit is set in `mask`, in order, and then junk. There are popcnt(mask). */
  @inline static keep(lanes: v128, mask: u32): v128 {
    return i8x16.swizzle(lanes, v128.load(mask << 4, SWIZZLES));
  }

  /** Stores those lanes at `cursor`, and returns their end. It writes 16 bytes in any case. */
  @inline static append(cursor: usize, lanes: v128, mask: u32): usize {
    v128.store(cursor, Lanes.keep(lanes, mask));
    return cursor + (popcnt(mask) << 2);
  }
}
