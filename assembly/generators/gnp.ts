import { draw, fraction, Stream, streamKey } from "../core/random";
import { Span } from "../core/span";

/**
 * Draws the edges of G(n, p) from each node of the range to smaller nodes, jumping over the absent
 * ones by geometric gaps (Batagelj and Brandes 2005): O(n + m). 0 < `probability` ≤ 1.
 * `drawn[0]` counts the edges so far. `ends` has room for `capacity`, and no more are drawn.
 */
export function drawGnpEdges(
  begin: u32,
  end: u32,
  drawn: Span<u32>,
  probability: f64,
  seed: f64,
  ends: Span<u32>,
  capacity: u32,
): void {
  const logOfMiss = Math.log1p(-probability);
  let edgeCount = drawn[0];
  for (let v = begin; v < end; v++) {
    const key = draw(streamKey(seed, Stream.Gnp), v);
    let u: f64 = -1;
    for (let step: u64 = 0; ; step++) {
      u += 1 + floor(Math.log1p(-fraction(draw(key, step))) / logOfMiss);
      if (u >= <f64>v || edgeCount === capacity) break;
      ends[2 * edgeCount] = <u32>u;
      ends[2 * edgeCount + 1] = v;
      edgeCount++;
    }
  }
  drawn[0] = edgeCount;
}
