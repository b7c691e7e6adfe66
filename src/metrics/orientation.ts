import type { Pointer } from "../engine/heap";
import type { Steps } from "../engine/plan";
import type { Workspace } from "../engine/workspace";
import { type GraphData, residentCsr } from "../graph/graph-data";

/** The time of an exact count, in the unit of `Job.cost`. It errs low. */
export function countingCost({ nodeCount, edgeCount, wedgeCount }: GraphData): number {
  return 5 * nodeCount + 10 * edgeCount + Math.min(wedgeCount, edgeCount ** 1.5) / 100;
}

/** The address of the graph's `Oriented` record, which is built unless it is resident. */
export function* orientedGraph(workspace: Workspace, graph: GraphData): Steps<Pointer> {
  const found = workspace.find<Pointer>(graph, "oriented");
  if (found !== undefined) return found;
  const { nodeCount, edgeCount, maxDegree } = graph;
  const csr = residentCsr(workspace, graph);
  const arrays = [nodeCount, nodeCount, nodeCount, nodeCount, 2 * edgeCount].map((length) =>
    workspace.allocate(4 * length),
  );
  const oriented = workspace.record(nodeCount, ...arrays);
  workspace.kernels.rankByDegree(csr, oriented, maxDegree, workspace.zeros(4 * (maxDegree + 1)));
  yield {
    kernel: "orientRows",
    args: [csr, oriented],
    count: nodeCount,
    cost: 4 * edgeCount,
    progress: 0.1,
  };
  return workspace.keep(graph, "oriented", oriented, [oriented, ...arrays]);
}
