// Against the JavaScript libraries, which need minutes for the benchmark set: so on small graphs.
import Graphology from "graphology";
import { simmelianStrength } from "graphology-metrics/edge/index.js";
import jsnx from "jsnetworkx";
import { commonNeighbors, localClustering } from "triadic";
import { readGraph } from "triadic/io";
import { copier, realGraphs } from "./support/graphs.mjs";
import { bestTime, checkAnswer } from "./support/measure.mjs";
import { printTable, times } from "./support/report.mjs";

const sumOf = (values) => [...values].reduce((sum, value) => sum + value, 0);

export default async function libraries() {
  const all = realGraphs();
  const small = all.filter(({ edgeCount }) => edgeCount < 200_000);
  const rows = [];
  for (const { name, path } of small.length > 0 ? small : all.slice(-1)) {
    const graph = await readGraph(path);
    const setUp = copier(graph);
    const edges = [...graph.edges()];

    const local = await bestTime(localClustering, { setUp });
    const networkx = new jsnx.Graph(edges);
    const theirLocal = await bestTime(() => jsnx.clustering(networkx));
    checkAnswer("jsnetworkx", sumOf(theirLocal.result.values()), sumOf(local.result.values));

    const perEdge = await bestTime(
      (copy) => [...commonNeighbors(copy).batches({ adjacent: true })],
      { setUp },
    );
    const graphology = new Graphology({ type: "undirected" });
    for (const [u, v] of edges) graphology.mergeEdge(u, v);
    const strength = await bestTime(() => simmelianStrength(graphology));
    checkAnswer(
      "graphology",
      sumOf(Object.values(strength.result)),
      sumOf(perEdge.result.map(({ values }) => sumOf(values))),
    );

    rows.push([
      name,
      graph.edgeCount,
      local.ms,
      times(theirLocal.ms / local.ms),
      perEdge.ms,
      times(strength.ms / perEdge.ms),
    ]);
  }
  const header = [
    "graph",
    "edges",
    "`localClustering`, ms",
    "jsnetworkx",
    "triangles per edge, ms",
    "graphology",
  ];
  printTable("Our time, and how many times as long each peer takes", header, rows);
}
