// One row of the product A · A, into a dense accumulator (Gustavson 1978). This is Ribeiro's
// Algorithm 8, and the update loops of his samplers, turned to run from one end of each wedge,
// so that no table of pairs is needed.
import { Csr } from "../core/csr";
import { Span } from "../core/span";
import { countCommonBits } from "./bit-rows";
import { Ranking } from "./ranking";
import { applyFormula, PairSource, Summand, sumOfPair } from "./source";

/** Which pairs a query wants. In the order of `ADJACENCIES` in `src/pairs/query.ts`. */
export enum Adjacency {
  Any,
  NonEdges,
  Edges,
}

@unmanaged
export class Query {
  source: PairSource;
  adjacency: Adjacency;
  /** The matrix of `bit-rows.ts`, or null. */
  bits: Span<u64>;
  /** By arc: the triangles on the edge. Null if they are to be found one by one. */
  edgeTriangles: Span<u32>;
}

/** A thread's scratch. Each array has room for n entries. */
@unmanaged
export class RowScratch {
  /** By node: 32-bit counts, or 64-bit weights for `Summand.CenterWeight`. Zeros between rows. */
  sums: usize;
  /** The nodes whose sum is not 0. */
  touched: Span<u32>;
  /** A row on its way to `ranking`. */
  partners: Span<u32>;
  values: Span<f64>;
  ranking: Ranking;
}

function add<T>(sums: Span<T>, v: u32, amount: T, touched: Span<u32>, count: u32): u32 {
  const old = sums[v];
  sums[v] = <T>(old + amount);
  touched[count] = v;
  return count + u32(old === 0);
}

/** Adds `amount` to the sum of each neighbour of w from `first` up. Returns the touched count. */
function spread<T>(
  graph: Csr,
  w: u32,
  first: u32,
  amount: T,
  scratch: RowScratch,
  count: u32,
): u32 {
  const sums = changetype<Span<T>>(scratch.sums);
  const touched = scratch.touched;
  const start = graph.neighbors(w).at(0);
  let cursor = start + 4 * <usize>graph.degree(w);
  for (; cursor >= start + 16 && load<u32>(cursor - 16) >= first; ) {
    cursor -= 16;
    count = add<T>(sums, load<u32>(cursor, 12), amount, touched, count);
    count = add<T>(sums, load<u32>(cursor, 8), amount, touched, count);
    count = add<T>(sums, load<u32>(cursor, 4), amount, touched, count);
    count = add<T>(sums, load<u32>(cursor), amount, touched, count);
  }
  for (; cursor > start && load<u32>(cursor - 4) >= first; cursor -= 4) {
    count = add<T>(sums, load<u32>(cursor - 4), amount, touched, count);
  }
  return count;
}

/** Adds the draws of each sampled pair of w to the sum of its other end, from `first` up. */
function spreadDraws(source: PairSource, w: u32, first: u32, scratch: RowScratch, count: u32): u32 {
  const sample = source.sample;
  const sums = changetype<Span<u32>>(scratch.sums);
  for (
    let i = sample.offsets[w + 1];
    i > sample.offsets[w] && sample.targets[i - 1] >= first;
    i--
  ) {
    count = add<u32>(sums, sample.targets[i - 1], source.draws[i - 1], scratch.touched, count);
  }
  return count;
}

/** Sums the pairs of u with the nodes from `first` up. Returns the touched count. */
function accumulate(query: Query, u: u32, first: u32, scratch: RowScratch): u32 {
  const source = query.source;
  const graph = source.graph;
  const row = graph.neighbors(u);
  const degree = graph.degree(u);
  let count: u32 = 0;

  if (query.bits) {
    const sums = changetype<Span<u32>>(scratch.sums);
    for (let v = first; v < graph.nodeCount; v++) {
      count = add<u32>(
        sums,
        v,
        countCommonBits(query.bits, graph.nodeCount, u, v),
        scratch.touched,
        count,
      );
    }
  } else if (source.summand === Summand.One) {
    for (let i: u32 = 0; i < degree; i++)
      count = spread<u32>(graph, row[i], first, 1, scratch, count);
  } else if (source.summand === Summand.CenterWeight) {
    for (let i: u32 = 0; i < degree; i++) {
      const weight = source.centerWeights[row[i]];
      if (weight > 0) count = spread<f64>(graph, row[i], first, weight, scratch, count);
    }
  } else if (source.summand === Summand.DrawnEdges) {
    const sample = source.sample;
    for (let i = sample.offsets[u]; i < sample.offsets[u + 1]; i++) {
      count = spread<u32>(graph, sample.targets[i], first, source.draws[i], scratch, count);
    }
    for (let i: u32 = 0; i < degree; i++)
      count = spreadDraws(source, row[i], first, scratch, count);
  } else count = spreadDraws(source, u, first, scratch, count);
  return count;
}

/** Moves the wanted sums out of the accumulator, and leaves it as zeros. */
function collect<T>(
  query: Query,
  u: u32,
  scratch: RowScratch,
  touchedCount: u32,
  partners: Span<u32>,
  values: Span<f64>,
): u32 {
  const graph = query.source.graph;
  const sums = changetype<Span<T>>(scratch.sums);
  const touched = scratch.touched;
  sums[u] = 0;
  if (query.adjacency === Adjacency.NonEdges) {
    for (let i: u32 = 0; i < graph.degree(u); i++) sums[graph.neighbors(u)[i]] = 0;
  }
  let count: u32 = 0;
  for (let i: u32 = 0; i < touchedCount; i++) {
    const v = touched[i];
    const sum = sums[v];
    sums[v] = 0;
    partners[count] = v;
    values[count] = <f64>sum;
    count += u32(sum !== 0);
  }
  return count;
}

function listEdges(
  query: Query,
  u: u32,
  first: u32,
  common: Span<u32>,
  partners: Span<u32>,
  values: Span<f64>,
): u32 {
  const graph = query.source.graph;
  let count: u32 = 0;
  for (let arc = graph.offsets[u]; arc < graph.offsets[u + 1]; arc++) {
    const v = graph.targets[arc];
    if (v < first) continue;
    partners[count] = v;
    values[count++] = query.edgeTriangles
      ? <f64>query.edgeTriangles[arc]
      : sumOfPair(query.source, u, v, common);
  }
  return count;
}

/**
 * Writes the partners of u, from `first` up, with their values, and returns their number.
 * It may write one entry more than it counts.
 */
export function fillRow(
  query: Query,
  u: u32,
  first: u32,
  scratch: RowScratch,
  partners: Span<u32>,
  values: Span<f64>,
): u32 {
  let count: u32 = 0;
  if (query.adjacency === Adjacency.Edges) {
    count = listEdges(query, u, first, scratch.touched, partners, values);
  } else {
    const touchedCount = accumulate(query, u, first, scratch);
    count =
      query.source.summand === Summand.CenterWeight
        ? collect<f64>(query, u, scratch, touchedCount, partners, values)
        : collect<u32>(query, u, scratch, touchedCount, partners, values);
  }
  applyFormula(query.source, u, partners, values, count);
  return count;
}
