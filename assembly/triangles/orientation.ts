import { Csr } from "../core/csr";
import { Span } from "../core/span";

/**
 * The graph with its nodes renamed by rank, 0 for the highest degree, and each edge kept only at
 * its end of larger rank. No row is then longer than √(2m), and each triangle appears once: as
 * two entries v and w of a row u, with w also in row v. Rows are not sorted.
 */
@unmanaged
export class Oriented {
  nodeCount: u32;
  /** The rank of each node. */
  ranks: Span<u32>;
  /** The node of each rank. */
  nodes: Span<u32>;
  /** By rank: where the row starts in `targets`. */
  starts: Span<u32>;
  /** By rank: the length of the row. */
  lengths: Span<u32>;
  targets: Span<u32>;

  @inline row(u: u32): Span<u32> {
    return this.targets.from(this.starts[u]);
  }
}

/** Ranks the nodes by falling degree, ties by index. `firsts` holds maxDegree + 1 zeros. */
export function rankByDegree(
  graph: Csr,
  oriented: Oriented,
  maxDegree: u32,
  firsts: Span<u32>,
): void {
  const nodeCount = graph.nodeCount;
  for (let v: u32 = 0; v < nodeCount; v++) firsts[graph.degree(v)] += 1;
  for (let degree = <i32>maxDegree, total: u32 = 0; degree >= 0; degree--) {
    const size = firsts[degree];
    firsts[degree] = total;
    total += size;
  }
  for (let v: u32 = 0; v < nodeCount; v++) {
    const rank = firsts[graph.degree(v)];
    firsts[graph.degree(v)] = rank + 1;
    oriented.ranks[v] = rank;
    oriented.nodes[rank] = v;
  }
}

/** Writes the rows of the nodes in the range, each where the node's own row starts. */
export function orientRows(
  begin: u32,
  end: u32,
  _scratch: usize,
  graph: Csr,
  oriented: Oriented,
): void {
  const ranks = oriented.ranks;
  const targets = graph.targets;
  const kept = oriented.targets;
  let cursor = graph.offsets[begin];
  for (let v = begin; v < end; v++) {
    const rank = ranks[v];
    const start = cursor;
    for (let i = graph.offsets[v], stop = graph.offsets[v + 1]; i < stop; i++) {
      const other = ranks[targets[i]];
      kept[cursor] = other;
      cursor += u32(other < rank);
    }
    oriented.starts[rank] = start;
    oriented.lengths[rank] = cursor - start;
  }
}
