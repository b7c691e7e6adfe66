import { Graph, generateClustered } from "../../src/index";
import { cliqueEdges, randomEdges, range, starEdges, wheelEdges } from "../support/graphs";

/** Ids are indices in each. */
export const HARD_GRAPHS = {
  // Each node is in one triangle, and each linked pair has one common neighbour: right at a floor of 1.
  "disjoint triangles": Graph.fromEdges(range(50).flatMap((i) => cliqueEdges(3, 3 * i))),
  wheel: Graph.fromEdges(wheelEdges(60)),
  clique: Graph.fromEdges(cliqueEdges(12)),
  "no triangles": Graph.fromEdges(range(8).flatMap((u) => range(9).map((v) => [u, 8 + v]))),
  hubs: Graph.fromEdges(randomEdges(1, 70, 300, 3), { nodes: 75 }),
  clustered: generateClustered({ nodeCount: 60, edgesPerNode: 3, closures: 2, seed: 1 }),
  // So few nodes are centres that equal weights need the alias table.
  "mostly leaves": Graph.fromEdges([...starEdges(100), [1, 2], [2, 3]]),
};

export const DISJOINT_PATHS = Graph.fromEdges(
  range(100).flatMap((i) => [
    [3 * i, 3 * i + 1],
    [3 * i + 1, 3 * i + 2],
  ]),
);
