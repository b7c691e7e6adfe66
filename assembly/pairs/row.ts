// The partners of one node and their values: the step that every scan repeats.
import { Csr } from "../core/csr";
import { Lanes } from "../core/lanes";
import { Span } from "../core/span";
import { accumulateDense, accumulateSparse } from "./accumulate";
import { Adjacency, Query, RowScratch } from "./query";
import { applyFormula, Summand, sumOfPair } from "./source";

export function dropUnwanted<T>(query: Query, u: u32, sums: Span<T>): void {
  const graph = query.source.graph;
  sums[u] = 0;
  if (query.adjacency !== Adjacency.NonEdges) return;
  for (let i: u32 = 0; i < graph.degree(u); i++) sums[graph.neighbors(u)[i]] = 0;
}

/** Moves the listed sums that are above `floor` out of the accumulator, and leaves it as zeros. */
function collectSparse<T>(
  scratch: RowScratch,
  end: usize,
  floor: T,
  partners: Span<u32>,
  values: Span<f64>,
): u32 {
  const sums = changetype<Span<T>>(scratch.sums);
  let count: u32 = 0;
  for (let next = scratch.touched.at(0); next < end; next += 4) {
    const v = load<u32>(next);
    const sum = sums[v];
    sums[v] = 0;
    partners[count] = v;
    values[count] = <f64>sum;
    count += u32(sum > floor);
  }
  return count;
}

/** As `collectSparse`, for all the counts below `limit`, four at a time. */
function collectDense(
  counts: Span<u32>,
  limit: u32,
  floor: i32,
  partners: Span<u32>,
  values: Span<f64>,
): u32 {
  const floors = i32x4.splat(floor);
  const four = i32x4.splat(4);
  let nodes = i32x4(0, 1, 2, 3);
  let count: u32 = 0;
  for (let at = counts.at(0), end = counts.at(limit); at < end; at += 16) {
    const sums = v128.load(at);
    const mask = i32x4.bitmask(i32x4.gt_s(sums, floors));
    const kept = Lanes.keep(sums, mask);
    v128.store(at, i32x4.splat(0));
    v128.store(partners.at(count), Lanes.keep(nodes, mask));
    v128.store(values.at(count), f64x2.convert_low_i32x4_s(kept));
    v128.store(values.at(count), f64x2.convert_low_i32x4_s(i64x2.shuffle(kept, kept, 1, 1)), 16);
    count += popcnt(mask);
    nodes = i32x4.add(nodes, four);
  }
  return count;
}

function listEdges(
  query: Query,
  u: u32,
  limit: u32,
  common: Span<u32>,
  partners: Span<u32>,
  values: Span<f64>,
): u32 {
  const graph = query.source.graph;
  let count: u32 = 0;
  for (
    let arc = graph.offsets[u];
    arc < graph.offsets[u + 1] && graph.targets[arc] < limit;
    arc++
  ) {
    const v = graph.targets[arc];
    partners[count] = v;
    values[count++] = query.edgeTriangles
      ? <f64>query.edgeTriangles[arc]
      : sumOfPair(query.source, u, v, common);
  }
  return count;
}

/** The wedges that have u as an end. */
export function wedgesFrom(graph: Csr, u: u32): u64 {
  const row = graph.neighbors(u);
  let count: u64 = 0;
  for (let i: u32 = 0, degree = graph.degree(u); i < degree; i++) count += graph.degree(row[i]) - 1;
  return count;
}

/** Reading the whole accumulator beats listing what is touched, from one wedge in this many nodes. */
const DENSE_SHARE: u32 = 2;

/** `fillRow` may write this many entries more than it counts. */
export const ROW_SLACK: u32 = 4;

/**
 * Writes the partners of u below `limit`, with their values, and returns their number.
 * It may leave out those whose value is below `least`.
 */
export function fillRow(
  query: Query,
  u: u32,
  limit: u32,
  least: f64,
  scratch: RowScratch,
  partners: Span<u32>,
  values: Span<f64>,
): u32 {
  const source = query.source;
  const graph = source.graph;
  const counts = changetype<Span<u32>>(scratch.sums);
  const floor = source.areValuesSums && least > 1 ? <i32>(ceil(least) - 1) : 0;
  let count: u32 = 0;
  if (query.adjacency === Adjacency.Edges) {
    count = listEdges(query, u, limit, scratch.touched, partners, values);
  } else if (source.summand === Summand.CenterWeight) {
    const end = accumulateSparse(source, u, limit, scratch);
    dropUnwanted<f64>(query, u, changetype<Span<f64>>(scratch.sums));
    count = collectSparse<f64>(scratch, end, 0, partners, values);
  } else if (
    query.bits ||
    (source.summand === Summand.One && DENSE_SHARE * wedgesFrom(graph, u) > graph.nodeCount)
  ) {
    accumulateDense(query, u, limit, counts);
    dropUnwanted<u32>(query, u, counts);
    count = collectDense(counts, limit, floor, partners, values);
  } else {
    const end = accumulateSparse(source, u, limit, scratch);
    dropUnwanted<u32>(query, u, counts);
    count = collectSparse<i32>(scratch, end, floor, partners, values);
  }
  applyFormula(source, u, partners, values, count);
  return count;
}
