import { lowerBound } from "../common/numbers";
import { withWorkspace } from "../engine/local";
import { GraphBuilder } from "../graph/builder";
import { buildCsr } from "../graph/csr-builder";
import type { GraphData } from "../graph/graph-data";
import { IdList } from "../graph/id-list";
import type { NodeId } from "../graph/node-id";
import { NodeIds } from "../graph/node-ids";
import { DIRECT_SLOTS_PER_TOKEN } from "../graph/numbering";
import { TokenRuns } from "../graph/token-runs";

export function listOfIds(ids: readonly NodeId[]): IdList {
  const list = new IdList();
  for (const id of ids) list.push(id);
  return list;
}

/** `order` declares the first nodes. */
function buildInOrder(lists: IdList[], order: NodeId[] = []): GraphData {
  return withWorkspace((workspace) => {
    const builder = new GraphBuilder(workspace);
    builder.addNodes(listOfIds(order));
    for (const ends of lists) builder.addEdges(ends);
    return builder.finish(() => "canonical");
  });
}

/**
 * For small integer ids that are too scattered for the builder's direct table, as a long stream
 * leaves them. The builder's hash table would take more memory than the whole sketch.
 */
function buildBySorting(lists: IdList[], count: number): GraphData {
  return withWorkspace((workspace) => {
    const runs = new TokenRuns(workspace);
    const tokens = workspace.view(Uint32Array, runs.extend(count), count);
    let length = 0;
    for (const ends of lists) {
      tokens.set(ends.tokens.subarray(0, ends.length), length);
      length += ends.length;
    }
    const sorted = tokens.slice().sort();
    const ids = new IdList();
    for (let i = 0; i < count; i++)
      if (sorted[i] !== sorted[i + 1]) sorted[ids.length++] = sorted[i];
    ids.tokens = sorted.subarray(0, ids.length);
    for (let i = 0; i < count; i++) tokens[i] = lowerBound(ids.tokens, tokens[i]);
    const numbering = { nodeCount: ids.length, ids, isAscending: true };
    return buildCsr(workspace, new NodeIds(numbering, "canonical"), runs);
  });
}

const haveNames = (lists: IdList[]): boolean => lists.some((ends) => ends.nameCount > 0);

/** The graph of all the edges in `lists`, with its nodes ascending if all are integers. */
export function buildGraph(lists: IdList[]): GraphData {
  if (haveNames(lists)) return buildInOrder(lists);
  const count = lists.reduce((sum, ends) => sum + ends.length, 0);
  const isFar = (token: number): boolean => token > DIRECT_SLOTS_PER_TOKEN * count;
  const isScattered = lists.some((ends) => ends.tokens.subarray(0, ends.length).some(isFar));
  return isScattered ? buildBySorting(lists, count) : buildInOrder(lists);
}

/**
 * As `buildGraph`, with the nodes in an order that owes nothing to the order of arrival: numbers
 * ascending, then strings by code unit.
 */
export function keptGraph(lists: IdList[]): GraphData {
  const graph = buildGraph(lists);
  if (!haveNames(lists)) return graph;
  const ids = graph.ids.toArray();
  const strings = ids.filter((id) => typeof id === "string").sort();
  if (strings.length === 0) return graph;
  const numbers = ids.filter((id) => typeof id === "number").sort((a, b) => a - b);
  return buildInOrder(lists, [...numbers, ...strings]);
}
