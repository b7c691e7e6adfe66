import { Csr } from "../core/csr";
import { below, draw, Stream, streamKey } from "../core/random";
import { SampleBlock } from "./block";

/**
 * Draws the `count` uniform edges of block number `block`, leaving their ends in `edges`.
 * Each is a uniform arc, whose row is found by binary search: O(log n), with no index.
 */
export function drawEdges(graph: Csr, seed: f64, block: u32, count: u32, edges: SampleBlock): void {
  const key = draw(streamKey(seed, Stream.Edges), block);
  const offsets = graph.offsets;
  const rows = edges.firsts;
  const arcs = edges.spare;
  for (let i: u32 = 0; i < count; i++) {
    arcs[i] = below(draw(key, i), offsets[graph.nodeCount]);
    rows[i] = 0;
  }
  for (let size = graph.nodeCount; size > 1; size -= size >> 1) {
    const half = size >> 1;
    for (let i: u32 = 0; i < count; i++) rows[i] += half & -u32(offsets[rows[i] + half] <= arcs[i]);
  }
  for (let i: u32 = 0; i < count; i++) edges.seconds[i] = graph.targets[arcs[i]];
}
