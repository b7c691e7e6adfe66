// The scans of `PairValues`. Each works on a list of rows, and holds one row at a time.
import { Span } from "../core/span";
import { Adjacency, fillRow, Query, RowScratch } from "./row";
import { Summand, valueBound } from "./source";

/**
 * Offers each pair to the thread's ranking once, in the row of its smaller index. `rows` go by
 * falling degree, so the best pairs come early, and a row that cannot beat them is passed over.
 * A key is the row's position and then the partner: a later row loses every tie.
 */
export function findTopPairs(
  begin: u32,
  end: u32,
  scratch: RowScratch,
  query: Query,
  rows: Span<u32>,
): void {
  const ranking = scratch.ranking;
  for (let position = begin; position < end; position++) {
    const u = rows[position];
    if (valueBound(query.source, u) <= ranking.least) continue;
    const count = fillRow(query, u, u + 1, scratch, scratch.partners, scratch.values);
    ranking.offerAll(scratch.partners, scratch.values, count, (<u64>position) << 32);
  }
}

/** An upper bound on the partners of u, in O(degree). */
function reachOf(query: Query, u: u32): u64 {
  const graph = query.source.graph;
  if (query.adjacency === Adjacency.Edges) return graph.degree(u);
  if (query.source.summand === Summand.DrawnWedges) return query.source.sample.degree(u);
  const row = graph.neighbors(u);
  let reach: u64 = 0;
  for (let i: u32 = 0; i < graph.degree(u); i++) reach += graph.degree(row[i]) - 1;
  return reach;
}

/**
 * Writes the room that each row needs in `scanRows`, which is 0 if it has nothing to give.
 * Returns the sum of the rows' reaches, as a measure of their work.
 */
export function measureRows(
  begin: u32,
  end: u32,
  _scratch: usize,
  query: Query,
  rows: Span<u32>,
  k: u32,
  least: f64,
  rooms: Span<u32>,
): f64 {
  const nodeCount = query.source.graph.nodeCount;
  let work: u64 = 0;
  for (let i = begin; i < end; i++) {
    const u = rows[i];
    const reach: u64 = valueBound(query.source, u) < least ? 0 : reachOf(query, u);
    const most = <u32>min<u64>(reach, k > 0 ? k : nodeCount - 1 - u);
    rooms[i] = most + u32(most > 0 && k === 0);
    work += reach;
  }
  return <f64>work;
}

function keepAtLeast(least: f64, partners: Span<u32>, values: Span<f64>, count: u32): u32 {
  let kept: u32 = 0;
  for (let i: u32 = 0; i < count; i++) {
    const value = values[i];
    partners[kept] = partners[i];
    values[kept] = value;
    kept += u32(value >= least);
  }
  return kept;
}

/** Where `scanRows` writes. */
@unmanaged
export class RowOutput {
  /** By row: the sum of the rooms before it. */
  roomOffsets: Span<u32>;
  /** By row: where its pairs start, and their number. */
  starts: Span<u32>;
  counts: Span<u32>;
  partners: Span<u32>;
  values: Span<f64>;
}

/**
 * Writes each row's best k pairs, or with k = 0 all its pairs with larger nodes that reach `least`.
 * The rows of a range follow each other with no gap. Returns the number of pairs.
 */
export function scanRows(
  begin: u32,
  end: u32,
  scratch: RowScratch,
  query: Query,
  rows: Span<u32>,
  k: u32,
  least: f64,
  output: RowOutput,
): f64 {
  let cursor = output.roomOffsets[begin];
  for (let i = begin; i < end; i++) {
    const u = rows[i];
    const partners = output.partners.from(cursor);
    const values = output.values.from(cursor);
    const hasRoom = output.roomOffsets[i + 1] > output.roomOffsets[i];
    let count: u32 = 0;
    if (hasRoom && k > 0) {
      count = fillRow(query, u, 0, scratch, scratch.partners, scratch.values);
      scratch.ranking.offerAll(scratch.partners, scratch.values, count, 0);
      count = scratch.ranking.drain(partners, values);
    } else if (hasRoom) {
      count = fillRow(query, u, u + 1, scratch, partners, values);
      if (least > 0) count = keepAtLeast(least, partners, values, count);
    }
    output.starts[i] = cursor;
    output.counts[i] = count;
    cursor += count;
  }
  return <f64>(cursor - output.roomOffsets[begin]);
}
