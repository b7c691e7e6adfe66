// The three races that every graph runs: counting, clustering and reading.
import { localClustering, triangleCount } from "triadic";
import { readGraph } from "triadic/io";
import { graphBlas, python } from "../peers/native.mjs";
import { countByBands, countByRows, rowsOf } from "../peers/plain.mjs";
import { copier, plainTextPath } from "./graphs.mjs";
import { bestTime, checkAnswer } from "./measure.mjs";
import { times } from "./report.mjs";

/** From here on GraphBLAS and plain JavaScript would take a quarter of an hour, so only igraph runs. */
const ALL_PEERS_EDGES = 3e7;

const sumOf = (values) => values.reduce((sum, value) => sum + value, 0);

/** Milliseconds of each runner. Each of our runs gets a new graph, so its ordering is timed. */
export async function race(entry, runs = 15) {
  const path = plainTextPath(entry);
  const read = await bestTime(() => readGraph(path), { runs });
  const graph = read.result;
  const checked = (label, { ms, result }, answer) => {
    if (!Number.isNaN(ms)) checkAnswer(`${label} on ${entry.name}`, result, answer);
    return ms;
  };

  const setUp = copier(graph);
  const count = await bestTime(triangleCount, { setUp, runs });
  const local = await bestTime(localClustering, { setUp, runs });
  // Where no figures are published, the peers check ours.
  const expected = { triangleCount: count.result, edgeCount: graph.edgeCount, ...entry };
  const clusteringSum = entry.averageClustering
    ? entry.averageClustering.zero * graph.nodeCount
    : sumOf(local.result.values);
  const hasAllPeers = graph.edgeCount < ALL_PEERS_EDGES;
  const rows = hasAllPeers && rowsOf(graph);
  const plain = [];
  for (const method of hasAllPeers ? [countByRows, countByBands] : []) {
    plain.push(
      checked(method.name, await bestTime(() => method(rows), { runs }), expected.triangleCount),
    );
  }
  return {
    name: entry.name,
    edgeCount: graph.edgeCount,
    count: checked("triangleCount", count, expected.triangleCount),
    graphBlas: checked(
      "GraphBLAS",
      hasAllPeers ? graphBlas(graph, Math.min(runs, 5)) : { ms: NaN },
      expected.triangleCount,
    ),
    plain: Math.min(...plain),
    local: checked(
      "localClustering",
      { ...local, result: sumOf(local.result.values) },
      clusteringSum,
    ),
    igraphLocal: checked("igraph", python("igraph_local", path, runs), clusteringSum),
    read: checked("readGraph", { ...read, result: graph.edgeCount }, expected.edgeCount),
    igraphRead: checked("igraph's reader", python("igraph_read", path, runs), expected.edgeCount),
  };
}

export const RACE_HEADER = [
  "graph",
  "edges",
  "`triangleCount`, ms",
  "GraphBLAS",
  "plain JS",
  "`localClustering`, ms",
  "igraph",
  "`readGraph`, ms",
  "igraph",
];

/** How many times as long each peer took. */
export const ratiosOf = (result) => [
  result.graphBlas / result.count,
  result.plain / result.count,
  result.igraphLocal / result.local,
  result.igraphRead / result.read,
];

export function raceRow(result, ratios = ratiosOf(result)) {
  const [blas, plain, local, read] = ratios.map(times);
  return [
    result.name,
    result.edgeCount ?? "",
    result.count ?? "",
    blas,
    plain,
    result.local ?? "",
    local,
    result.read ?? "",
    read,
  ];
}
