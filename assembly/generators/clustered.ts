// Schank and Wagner's Algorithm 2: preferential attachment, with triangles closed at each step.
import { EdgeSet, edgeOf } from "../core/edge-set";
import { below, draw, Stream, streamKey } from "../core/random";
import { Span } from "../core/span";

/** The graph so far: its edges in a list, and again in a set. */
@unmanaged
export class Growth {
  edgeCount: u32;
  ends: Span<u32>;
  edgeSet: EdgeSet;

  /** Adds the edge unless it exists, and tells whether it did so. */
  addEdge(u: u32, v: u32): bool {
    if (this.edgeSet.has(edgeOf(u, v))) return false;
    this.edgeSet.add(edgeOf(u, v));
    this.ends[2 * this.edgeCount] = u;
    this.ends[2 * this.edgeCount + 1] = v;
    this.edgeCount++;
    return true;
  }
}

/**
 * Adds the nodes of the range, in order. Each links to `edgesPerNode` older nodes, drawn in
 * proportion to degree, and then `closures` times links two of those to each other.
 * The draw is from the ends of older edges, so a node never attaches to itself.
 */
export function growClustered(
  begin: u32,
  end: u32,
  _scratch: usize,
  graph: Growth,
  edgesPerNode: u32,
  closures: u32,
  seed: f64,
): void {
  for (let v = begin; v < end; v++) {
    if (v === 1) graph.addEdge(0, 1);
    if (v < 2) continue;
    const key = draw(streamKey(seed, Stream.Clustered), v);
    let step: u64 = 0;

    const olderEnds = 2 * graph.edgeCount;
    const degree = min(v, edgesPerNode);
    for (let linked: u32 = 0; linked < degree; ) {
      linked += u32(graph.addEdge(graph.ends[below(draw(key, step++), olderEnds)], v));
    }

    const newEdges = graph.ends.from(olderEnds);
    for (let closure: u32 = 0; closure < closures && degree >= 2; closure++) {
      const first = below(draw(key, step++), degree);
      const second = below(draw(key, step++), degree - 1);
      graph.addEdge(newEdges[2 * first], newEdges[2 * (second + u32(second >= first))]);
    }
  }
}
