import { Span } from "../core/span";
import { colorOf } from "./node-hash";

/** From here on, so few edges are kept that a branch to pass over the rest is well predicted. */
const MANY_COLORS: u32 = 64;

/** Whether any of four edges has its ends' hashes within `width`, as those of one colour are. */
function hasCloseEnds(hashes: Span<u32>, width: v128): bool {
  const low = v128.load(hashes.at(0));
  const high = v128.load(hashes.at(4));
  const us = i32x4.shuffle(low, high, 0, 2, 4, 6);
  const vs = i32x4.shuffle(low, high, 1, 3, 5, 7);
  return v128.any_true(i32x4.le_u(i32x4.sub(i32x4.max_u(us, vs), i32x4.min_u(us, vs)), width));
}

/**
 * Finds the edges whose ends have one colour, and returns their number. `hashes` holds those of
 * the `count` ends u0, v0, u1, v1, …. For each edge found, `found` gets the position of its first
 * end and a hash of the edge that is the same in both directions.
 */
export function sparsify(hashes: Span<u32>, count: u32, colors: u32, found: Span<u32>): u32 {
  const width = i32x4.splat(<u32>0xffffffff / colors);
  let length: u32 = 0;
  for (let at: u32 = 0; at < count; ) {
    let end = count;
    if (colors >= MANY_COLORS) {
      while (at < count && !hasCloseEnds(hashes.from(at), width)) at += 8;
      end = min(at + 8, count);
    }
    for (; at < end; at += 2) {
      const u = hashes[at];
      const v = hashes[at + 1];
      found[length] = at;
      found[length + 1] = u + v;
      length += 2 * u32(colorOf(u, colors) === colorOf(v, colors));
    }
  }
  return length / 2;
}
