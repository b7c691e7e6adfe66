import { Csr } from "../core/csr";
import { findArc } from "../core/intersection";
import { Span } from "../core/span";

/**
 * Writes the triangles on each edge to both of its arcs in `counts` (Chiba and Nishizeki 1985).
 * The end of larger degree marks its row, and the other sums the marks of its own: O(m^1.5).
 * `marks` holds n zeros.
 */
export function countEdgeTriangles(
  begin: u32,
  end: u32,
  marks: Span<u8>,
  graph: Csr,
  counts: Span<u32>,
): void {
  for (let u = begin; u < end; u++) {
    const row = graph.neighbors(u);
    const degree = graph.degree(u);
    for (let i: u32 = 0; i < degree; i++) marks[row[i]] = 1;
    for (let i: u32 = 0; i < degree; i++) {
      const v = row[i];
      const length = graph.degree(v);
      if (length + u32(v > u) > degree) continue;
      const thirds = graph.neighbors(v);
      let count: u32 = 0;
      for (let j: u32 = 0; j < length; j++) count += marks[thirds[j]];
      counts[graph.offsets[u] + i] = count;
      counts[findArc(graph, v, u)] = count;
    }
    for (let i: u32 = 0; i < degree; i++) marks[row[i]] = 0;
  }
}
