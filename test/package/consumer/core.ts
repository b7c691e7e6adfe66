// Compiles with no DOM library and no other package's types.
import {
  CapacityError,
  ClusteringSketch,
  type Estimate,
  estimateTransitivity,
  Graph,
  localClustering,
  type NodeId,
  similarity,
} from "triadic";

export const graph: Graph = Graph.fromEdges(Uint32Array.of(0, 1, 1, 2, 2, 0, 2, 3));
export const best: { id: NodeId; value: number }[] = localClustering(graph).top(1);
export const estimate: Estimate = estimateTransitivity(graph, { epsilon: 0.01, seed: 1 });
export const bytes: Uint8Array = new ClusteringSketch({ maxEdges: 10 }).toBytes();

export function misuse(error: unknown): number {
  // @ts-expect-error: no such score
  similarity(graph, "jacard");
  // @ts-expect-error: no such option
  localClustering(graph, { lowdegree: "one" });
  return error instanceof CapacityError ? error.limit : 0;
}
