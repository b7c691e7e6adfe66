import { Csr } from "../core/csr";
import { intersectNeighbors } from "../core/intersection";
import { Span } from "../core/span";
import { Oriented } from "./orientation";

/** Adds each triangle of the range to its three nodes. `counts` holds n sums, then n marks. */
export function tallyTriangles(begin: u32, end: u32, counts: Span<u64>, graph: Oriented): void {
  const marks = changetype<Span<u8>>(counts.at(graph.nodeCount));
  for (let u = begin; u < end; u++) {
    const row = graph.row(u);
    const length = graph.lengths[u];
    for (let i: u32 = 0; i < length; i++) marks[row[i]] = 1;
    for (let i: u32 = 0; i < length; i++) {
      const other = graph.row(row[i]);
      let found: u64 = 0;
      for (let j: u32 = 0, stop = graph.lengths[row[i]]; j < stop; j++) {
        found += marks[other[j]];
        counts[other[j]] += marks[other[j]];
      }
      counts[row[i]] += found;
      counts[u] += found;
    }
    for (let i: u32 = 0; i < length; i++) marks[row[i]] = 0;
  }
}

/** Adds one thread's `counts`, which go by rank, to `totals`, which go by node. */
export function gatherTallies(graph: Oriented, counts: Span<u64>, totals: Span<f64>): void {
  for (let v: u32 = 0; v < graph.nodeCount; v++) totals[v] += <f64>(<i64>counts[graph.ranks[v]]);
}

/**
 * Counts the triangles at `chosen[begin … end)` from the plain rows, with no index: each shows in
 * the intersections with two neighbours. `common` has room for the largest degree.
 */
export function countTrianglesAt(
  begin: u32,
  end: u32,
  common: Span<u32>,
  graph: Csr,
  chosen: Span<u32>,
  counts: Span<f64>,
): void {
  for (let i = begin; i < end; i++) {
    const v = chosen[i];
    const neighbors = graph.neighbors(v);
    let twice: f64 = 0;
    for (let j: u32 = 0, degree = graph.degree(v); j < degree; j++) {
      twice += <f64>intersectNeighbors(graph, v, neighbors[j], common);
    }
    counts[i] = twice / 2;
  }
}
