import { Csr } from "../core/csr";
import { findArc } from "../core/intersection";
import { Span } from "../core/span";

/**
 * Sets `closed[v]` to 1 where the two neighbours of v of smallest hash are linked, in O(n + m).
 * Ties go to the smaller index. `closed` holds a zero for each node.
 */
export function testLeastWedges(graph: Csr, hashes: Span<u32>, closed: Span<u8>): void {
  for (let v: u32 = 0; v < graph.nodeCount; v++) {
    const degree = graph.degree(v);
    if (degree < 2) continue;
    // A hash above an index, so that one comparison orders both.
    let least = u64.MAX_VALUE;
    let second = u64.MAX_VALUE;
    for (let i: u32 = 0; i < degree; i++) {
      const neighbor = graph.neighbors(v)[i];
      const rank = ((<u64>hashes[neighbor]) << 32) | neighbor;
      second = min(second, max(least, rank));
      least = min(least, rank);
    }
    closed[v] = u8(findArc(graph, <u32>least, <u32>second) >= 0);
  }
}
