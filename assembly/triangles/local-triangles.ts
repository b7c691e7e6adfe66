import { Csr } from "../core/csr";
import { intersectNeighbors } from "../core/intersection";
import { Span } from "../core/span";
import { BAND_ROWS, clearMarks, markBand } from "./band";
import { columnOf, countColumns } from "./bit-columns";
import { Oriented } from "./orientation";

/** Hits are credited once there are this many: enough to run long loops, few enough for the cache. */
const HIT_BATCH: u32 = 1024;

/** A thread's scratch. A hit is an edge vw that closes a triangle with some rows of the band. */
@unmanaged
export class Tally {
  /** By rank: the triangles so far. It has room for whole bands. */
  counts: Span<u64>;
  marks: Span<u64>;
  marked: Span<u32>;
  /** By hit: those rows, and w. Each has room for HIT_BATCH, the longest row, and 32 more. */
  hitRows: Span<u64>;
  hitEnds: Span<u32>;
  /** 64 zeros. */
  columns: Span<u32>;
}

/** Credits the hits' triangles to w, and to the rows of the band. */
function creditHits(tally: Tally, band: u32, hitCount: u32): void {
  const counts = tally.counts;
  const hitRows = tally.hitRows;
  const hitEnds = tally.hitEnds;
  const columns = tally.columns;
  for (let i: u32 = 0; i < hitCount; i++) {
    const count = counts.from(hitEnds[i]);
    count[0] += popcnt(hitRows[i]);
  }
  countColumns(hitRows, hitCount, columns);
  for (let k: u32 = 0; k < BAND_ROWS; k++) {
    counts[BAND_ROWS * band + k] += columns[columnOf(k)];
    columns[columnOf(k)] = 0;
  }
}

/** Adds each triangle whose last node lies in the bands of the range to its three nodes. */
export function tallyTriangles(begin: u32, end: u32, tally: Tally, graph: Oriented): void {
  const marks = tally.marks;
  const hitRows = tally.hitRows;
  const hitEnds = tally.hitEnds;
  for (let band = begin; band < end; band++) {
    const markedCount = markBand(graph, band, marks, tally.marked);
    let hitCount: u32 = 0;
    for (let i: u32 = 0; i < markedCount; i++) {
      const v = tally.marked[i];
      const holders = marks[v];
      let found: u64 = 0;
      for (let entry = graph.row(v).start, stop = graph.row(v).end; entry < stop; entry += 16) {
        {
          const w = load<u32>(entry, 0);
          const rows = holders & marks[w];
          hitRows[hitCount] = rows;
          hitEnds[hitCount] = w;
          hitCount += u32(rows !== 0);
          found += popcnt(rows);
        }
        {
          const w = load<u32>(entry, 4);
          const rows = holders & marks[w];
          hitRows[hitCount] = rows;
          hitEnds[hitCount] = w;
          hitCount += u32(rows !== 0);
          found += popcnt(rows);
        }
        {
          const w = load<u32>(entry, 8);
          const rows = holders & marks[w];
          hitRows[hitCount] = rows;
          hitEnds[hitCount] = w;
          hitCount += u32(rows !== 0);
          found += popcnt(rows);
        }
        {
          const w = load<u32>(entry, 12);
          const rows = holders & marks[w];
          hitRows[hitCount] = rows;
          hitEnds[hitCount] = w;
          hitCount += u32(rows !== 0);
          found += popcnt(rows);
        }
      }
      tally.counts[v] += found;
      if (hitCount < HIT_BATCH) continue;
      creditHits(tally, band, hitCount);
      hitCount = 0;
    }
    if (hitCount > 0) creditHits(tally, band, hitCount);
    clearMarks(marks, tally.marked, markedCount);
  }
}

/** Adds one thread's `counts`, which go by rank, to `totals`, which go by node. */
export function gatherTallies(graph: Oriented, counts: Span<u64>, totals: Span<f64>): void {
  const nodes = graph.nodes;
  for (let u: u32 = 0, rowCount = graph.rowCount; u < rowCount; u++) {
    const total = totals.from(nodes[u]);
    total[0] += <f64>(<i64>counts[u]);
  }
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
