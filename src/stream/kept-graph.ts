import { withWorkspace } from "../engine/local";
import { GraphBuilder } from "../graph/builder";
import type { GraphData } from "../graph/graph-data";
import { IdList } from "../graph/id-list";
import type { NodeId } from "../graph/node-id";
import type { EdgeSet } from "./edge-set";

export function listOfIds(ids: readonly NodeId[]): IdList {
  const list = new IdList();
  for (const id of ids) list.push(id);
  return list;
}

function build(sets: EdgeSet[], order: NodeId[]): GraphData {
  return withWorkspace((workspace) => {
    const builder = new GraphBuilder(workspace);
    builder.addNodes(listOfIds(order));
    for (const { ends } of sets) builder.addEdges(ends);
    return builder.finish(() => "canonical");
  });
}

/**
 * The graph of all the edges in `sets`. Its nodes are in an order that owes nothing to the order
 * of arrival: numbers ascending, then strings by code unit.
 */
export function keptGraph(sets: EdgeSet[]): GraphData {
  const graph = build(sets, []);
  if (sets.every(({ ends }) => ends.nameCount === 0)) return graph;
  const ids = graph.ids.toArray();
  const strings = ids.filter((id) => typeof id === "string").sort();
  // The builder sorts ids only when they are all integers.
  if (strings.length === 0) return graph;
  const numbers = ids.filter((id) => typeof id === "number").sort((a, b) => a - b);
  return build(sets, [...numbers, ...strings]);
}
