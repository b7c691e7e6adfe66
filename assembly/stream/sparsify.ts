import { Span } from "../core/span";
import { colorOf } from "./node-hash";

/**
 * Finds the edges whose ends have one colour, and returns their number. `hashes` holds those of
 * the `count` ends u0, v0, u1, v1, …. For each edge found, `found` gets the position of its first
 * end and a hash of the edge that is the same in both directions.
 *
 * Hashes of one colour lie close together, which rules out most edges four at a time.
 */
export function sparsify(hashes: Span<u32>, count: u32, colors: u32, found: Span<u32>): u32 {
  const width = i32x4.splat(<u32>0xffffffff / colors);
  let length: u32 = 0;
  for (let i: u32 = 0; i < count; i += 8) {
    const low = v128.load(hashes.at(i));
    const high = v128.load(hashes.at(i), 16);
    const us = i32x4.shuffle(low, high, 0, 2, 4, 6);
    const vs = i32x4.shuffle(low, high, 1, 3, 5, 7);
    const distances = i32x4.sub(i32x4.max_u(us, vs), i32x4.min_u(us, vs));
    for (let near = i32x4.bitmask(i32x4.le_u(distances, width)); near !== 0; near &= near - 1) {
      const at = i + 2 * <u32>ctz(near);
      const u = hashes[at];
      const v = hashes[at + 1];
      found[length] = at;
      found[length + 1] = u + v;
      length += 2 * (u32(at < count) & u32(colorOf(u, colors) === colorOf(v, colors)));
    }
  }
  return length / 2;
}
