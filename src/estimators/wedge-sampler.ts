import type { Pointer } from "../engine/heap";
import type { Workspace } from "../engine/workspace";
import { type GraphData, residentCsr } from "../graph/graph-data";
import type { Weighting } from "../metrics/node-weights";

/** The rules of `weighCenters` in `assembly/sampling/alias.ts`, by number. */
const CENTER_RULES = ["equal", "degree", "wedges", "given"];

/** The time to give one node its column of an alias table. */
const ALIAS_COST = 8;

/** Equal weights need no table while a centre turns up in this many tries, on average. */
const MOST_TRIES = 16;

function drawsByRejection({ nodeCount, centerCount }: GraphData, weighting: Weighting): boolean {
  return weighting === "equal" && nodeCount <= MOST_TRIES * centerCount;
}

export function centerTableCost(graph: GraphData, weighting: Weighting): number {
  return drawsByRejection(graph, weighting) ? 0 : ALIAS_COST * graph.nodeCount;
}

/** The `centers` argument of the wedge kernels. Some node of degree 2 or more must have weight. */
export function centerTable(workspace: Workspace, graph: GraphData, weighting: Weighting): Pointer {
  if (drawsByRejection(graph, weighting)) return 0;
  const isGiven = typeof weighting !== "string";
  const rule = isGiven ? "given" : weighting;
  const found = workspace.find<Pointer>(graph, `centers by ${rule}`);
  if (found !== undefined) return found;

  const { kernels } = workspace;
  const csr = residentCsr(workspace, graph);
  const table = isGiven ? workspace.put(weighting) : workspace.allocate(8 * graph.nodeCount);
  const queue = workspace.allocate(4 * graph.nodeCount);
  const total = kernels.weighCenters(csr, CENTER_RULES.indexOf(rule), table);
  kernels.buildAliasTable(table, graph.nodeCount, total, queue);
  workspace.free(queue);
  return isGiven ? table : workspace.keep(graph, `centers by ${rule}`, table, [table]);
}
