import { Csr } from "../core/csr";
import { Span } from "../core/span";

/** Where a row lies in `Oriented.targets`, as addresses. */
@unmanaged
export class Row {
  start: usize;
  end: usize;

  @inline get entries(): Span<u32> {
    return changetype<Span<u32>>(this.start);
  }

  @inline get length(): u32 {
    return <u32>((this.end - this.start) >> 2);
  }
}

/**
 * The graph with its nodes renamed by rank, from the highest degree down, and each edge kept only at
 * its end of larger rank. No row is then longer than 2√m, and each triangle appears once: as two
 * entries v and w of a row u, with w also in row v.
 *
 * Nodes of degree below 2 rank last and have no row. A row is not sorted. After its end it is
 * padded to a multiple of four entries with `rowCount`, which is the rank of no row's entry.
 */
@unmanaged
export class Oriented {
  rowCount: u32;
  /** The node of each rank. */
  nodes: Span<u32>;
  /** The rank of each node. */
  ranks: Span<u32>;
  rows: Span<u64>;
  /** Room for 2m + 7 · rowCount entries, of which about half is used. */
  targets: Span<u32>;

  @inline row(u: u32): Row {
    return changetype<Row>(this.rows.at(u));
  }
}

/** Given `nodes`, writes `ranks`, and starts each row where all those before it are sure to fit. */
export function rankNodes(graph: Csr, oriented: Oriented): void {
  const offsets = graph.offsets;
  const nodes = oriented.nodes;
  const ranks = oriented.ranks;
  const rowCount = oriented.rowCount;
  let start = oriented.targets.at(0);
  for (let u: u32 = 0; u < rowCount; u++) {
    const node = nodes[u];
    ranks[node] = u;
    oriented.row(u).start = start;
    start += 4 * <usize>((offsets[node + 1] - offsets[node] + 7) & ~3);
  }
  for (let u = rowCount, nodeCount = graph.nodeCount; u < nodeCount; u++) ranks[nodes[u]] = u;
}

function keepIfBefore(u: u32, v: u32, cursor: usize): usize {
  store<u32>(cursor, v);
  return cursor + (usize(v < u) << 2);
}

/** Writes the rows of the range, one after another. */
export function orientRows(
  begin: u32,
  end: u32,
  _scratch: usize,
  graph: Csr,
  oriented: Oriented,
): void {
  const ranks = oriented.ranks;
  const padding = i32x4.splat(oriented.rowCount);
  let cursor = oriented.row(begin).start;
  for (let u = begin; u < end; u++) {
    const node = oriented.nodes[u];
    let arc = graph.neighbors(node).at(0);
    const stop = graph.neighbors(node + 1).at(0);
    const row = oriented.row(u);
    row.start = cursor;
    for (; arc + 16 <= stop; arc += 16) {
      cursor = keepIfBefore(u, ranks[load<u32>(arc)], cursor);
      cursor = keepIfBefore(u, ranks[load<u32>(arc, 4)], cursor);
      cursor = keepIfBefore(u, ranks[load<u32>(arc, 8)], cursor);
      cursor = keepIfBefore(u, ranks[load<u32>(arc, 12)], cursor);
    }
    for (; arc < stop; arc += 4) cursor = keepIfBefore(u, ranks[load<u32>(arc)], cursor);
    row.end = cursor;
    v128.store(cursor, padding);
    cursor = (cursor + 15) & ~15;
  }
}
