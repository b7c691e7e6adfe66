// A node's best few partners by exact count: the most asked of `topPerNode`, and so a path of its own.
// It reads the counts straight from the accumulator into a short sorted list of 64-bit entries, each
// a count above the complement of its node, so that one comparison breaks ties too.
import { Span } from "../core/span";
import { accumulateDense, accumulateSparse } from "./accumulate";
import { Adjacency, Query, RowScratch } from "./query";
import { dropUnwanted, wedgesFrom } from "./row";
import { Summand } from "./source";

/** Up to this k, inserting into a sorted list beats a heap. */
const MOST_K: u32 = 64;

/** Reading the whole accumulator beats listing what is touched, from one wedge in this many nodes. */
const DENSE_SHARE: u32 = 8;

/** Below every entry whose count is not 0. */
const NO_ENTRY: u64 = 0xffffffff;

export function suitsBestCounts(query: Query, k: u32): bool {
  const source = query.source;
  const areCounts = source.summand === Summand.One && source.areValuesSums;
  return areCounts && query.adjacency !== Adjacency.Edges && k <= MOST_K;
}

function entryOf(count: u32, v: u32): u64 {
  return ((<u64>count) << 32) | ~v;
}

/** Inserts an entry that beats the last of the k, and returns the new last. */
function insert(best: Span<u64>, k: u32, entry: u64): u64 {
  // Each place keeps the larger entry and passes on the smaller, with no branch to mispredict.
  let kept = entry;
  for (let i: u32 = 0; i < k; i++) {
    const other = best[i];
    kept = max(other, entry);
    entry = min(other, entry);
    best[i] = kept;
  }
  return kept;
}

function selectSparse(counts: Span<u32>, next: usize, end: usize, best: Span<u64>, k: u32): void {
  for (let last = NO_ENTRY; next < end; next += 4) {
    const v = load<u32>(next);
    const entry = entryOf(counts[v], v);
    counts[v] = 0;
    if (entry > last) last = inline.always(insert(best, k, entry));
  }
}

/** Nodes ascend here, so a tie never wins, and eight counts at a time are passed over by value. */
function selectDense(counts: Span<u32>, nodeCount: u32, best: Span<u64>, k: u32): void {
  const zero = i32x4.splat(0);
  let last = NO_ENTRY;
  let floors = zero;
  for (let first: u32 = 0; first < nodeCount; first += 8) {
    const at = counts.at(first);
    if (v128.any_true(i32x4.gt_s(i32x4.max_s(v128.load(at), v128.load(at, 16)), floors))) {
      for (let v = first; v < first + 8; v++) {
        const entry = entryOf(counts[v], v);
        if (entry > last) last = insert(best, k, entry);
      }
      floors = i32x4.splat(<i32>(last >> 32));
    }
    v128.store(at, zero);
    v128.store(at, zero, 16);
  }
}

/** Writes the best k partners of u and their counts, descending, and returns their number. */
export function fillBestCounts(
  query: Query,
  u: u32,
  k: u32,
  scratch: RowScratch,
  partners: Span<u32>,
  values: Span<f64>,
): u32 {
  const graph = query.source.graph;
  const counts = changetype<Span<u32>>(scratch.sums);
  const best = scratch.ranking.keys;
  for (let i: u32 = 0; i < k; i++) best[i] = NO_ENTRY;

  if (query.bits || DENSE_SHARE * wedgesFrom(graph, u) > graph.nodeCount) {
    accumulateDense(query, u, graph.nodeCount, counts);
    dropUnwanted<u32>(query, u, counts);
    selectDense(counts, graph.nodeCount, best, k);
  } else {
    const end = accumulateSparse(query.source, u, graph.nodeCount, scratch);
    dropUnwanted<u32>(query, u, counts);
    selectSparse(counts, scratch.touched.at(0), end, best, k);
  }
  let count: u32 = 0;
  for (; count < k && best[count] !== NO_ENTRY; count++) {
    partners[count] = ~(<u32>best[count]);
    values[count] = <f64>(<i32>(best[count] >> 32));
  }
  return count;
}
