// Chooses the method of a scan, and lays out what it needs.

import { checkBoolean } from "../common/arguments";
import { formatCount } from "../common/describe";
import { CapacityError } from "../common/errors";
import { pairsAmong } from "../common/numbers";
import type { Pointer } from "../engine/heap";
import type { Steps } from "../engine/plan";
import type { Workspace } from "../engine/workspace";
import { type GraphData, residentCsr } from "../graph/graph-data";
import { type PairSource, placeSource } from "./source";

/** The values of the `adjacent` option, in the order of `Adjacency` in `assembly/pairs/query.ts`. */
const ADJACENCIES = [undefined, false, true];

/** The rows of the source that a scan is to read. */
export interface Query {
  source: PairSource;
  adjacent: boolean | undefined;
  /** Only a few rows are wanted, so no index of the whole graph pays. */
  isPartial?: boolean;
}

export function checkAdjacent(adjacent: unknown): boolean | undefined {
  return adjacent === undefined ? undefined : checkBoolean("adjacent", adjacent);
}

/** The most pairs that one answer may hold, which take up to half of linear memory. */
const MAX_ANSWER_PAIRS = 2 ** 27;

export function requireAnswerFits(pairCount: number): void {
  if (pairCount <= MAX_ANSWER_PAIRS) return;
  throw new CapacityError(
    `the answer may hold ${formatCount(pairCount)} pairs, and the limit is ` +
      `${formatCount(MAX_ANSWER_PAIRS)}. Ask for a smaller k or fewer nodes, or go through batches()`,
    pairCount,
    MAX_ANSWER_PAIRS,
  );
}

function bitRowBytes({ nodeCount }: GraphData): number {
  return 32 * Math.ceil(nodeCount / 256);
}

/** The time to count all pairs by bit rows, where one wedge into the accumulator costs 1. */
function bitRowsCost(graph: GraphData): number {
  return pairsAmong(graph.nodeCount) * (4 + bitRowBytes(graph) / 16);
}

/** Bit rows must be faster, and take no more than twice the memory of the graph's own rows. */
function prefersBitRows(graph: GraphData): boolean {
  const isSmall = graph.nodeCount * bitRowBytes(graph) <= 16 * graph.edgeCount;
  return isSmall && bitRowsCost(graph) < graph.wedgeCount;
}

/** The time to go through each pair once, in the unit of `Job.cost`. */
export function scanCost({ source, adjacent }: Query): number {
  const { graph, summand, sample } = source;
  const { nodeCount, edgeCount, wedgeCount } = graph;
  let cost = wedgeCount;
  if (adjacent) cost = Math.min(wedgeCount, edgeCount ** 1.5);
  else if (summand === "one" && prefersBitRows(graph)) cost = bitRowsCost(graph);
  else if (summand === "drawn-wedges") cost = sample?.graph.edgeCount ?? 0;
  return cost + 5 * (nodeCount + edgeCount);
}

function* bitRows(workspace: Workspace, graph: GraphData): Steps<Pointer> {
  const found = workspace.find<Pointer>(graph, "bit rows");
  if (found !== undefined) return found;
  const csr = residentCsr(workspace, graph);
  const bits = workspace.zeros(graph.nodeCount * bitRowBytes(graph));
  yield {
    kernel: "fillBitRows",
    args: [csr, bits],
    count: graph.nodeCount,
    cost: 2 * graph.edgeCount,
  };
  return workspace.keep(graph, "bit rows", bits, [bits]);
}

function* edgeTriangles(workspace: Workspace, graph: GraphData, cost: number): Steps<Pointer> {
  const found = workspace.find<Pointer>(graph, "edge triangles");
  if (found !== undefined) return found;
  const csr = residentCsr(workspace, graph);
  const counts = workspace.allocate(8 * graph.edgeCount);
  const scratch = workspace.scratch(graph.nodeCount);
  yield {
    kernel: "countEdgeTriangles",
    args: [csr, counts],
    count: graph.nodeCount,
    cost,
    scratch,
    progress: 0.8,
  };
  return workspace.keep(graph, "edge triangles", counts, [counts]);
}

/** The address of a `Query` record. */
export function* placeQuery(workspace: Workspace, query: Query): Steps<Pointer> {
  const { source, adjacent, isPartial } = query;
  const { graph } = source;
  const placed = placeSource(workspace, source);
  const isIndexed = source.summand === "one" && !isPartial;
  const bits =
    isIndexed && !adjacent && prefersBitRows(graph) ? yield* bitRows(workspace, graph) : 0;
  const triangles =
    isIndexed && adjacent ? yield* edgeTriangles(workspace, graph, scanCost(query)) : 0;
  return workspace.record(placed, ADJACENCIES.indexOf(adjacent), bits, triangles);
}

/** A `RowScratch` record, and its `Ranking` with that record's arrays. */
export interface RowScratch {
  record: Pointer;
  ranking: Pointer;
  values: Pointer;
  keys: Pointer;
}

/** Scratch for each thread, with a ranking of `capacity`. */
export function rowScratch(
  workspace: Workspace,
  { graph, summand }: PairSource,
  capacity: number,
): RowScratch[] {
  const room = graph.nodeCount + 8;
  return workspace.scratch((summand === "center-weight" ? 8 : 4) * room).map((sums) => {
    const values = workspace.allocate(8 * capacity);
    const keys = workspace.allocate(8 * capacity);
    const ranking = workspace.record(0, capacity, values, keys);
    const lists = [4, 4, 8].map((bytes) => workspace.allocate(bytes * room));
    return { record: workspace.record(sums, ...lists, ranking), ranking, values, keys };
  });
}
