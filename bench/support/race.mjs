// The three races that every graph runs: counting, clustering and reading.
import { localClustering, summarize, triangleCount } from "triadic";
import { readGraph } from "triadic/io";
import { graphBlas, python } from "../peers/native.mjs";
import { countByBands, countByRows, rowsOf } from "../peers/plain.mjs";
import { copier, plainTextPath } from "./graphs.mjs";
import { bestTime, checkAnswer } from "./measure.mjs";
import { times } from "./report.mjs";

const sumOf = (values) => values.reduce((sum, value) => sum + value, 0);

/** Milliseconds of each runner. Each of our runs gets a new graph, so its ordering is timed. */
export async function race(entry, runs = 9) {
  const path = plainTextPath(entry);
  const read = await bestTime(() => readGraph(path), { runs });
  const graph = read.result;
  const expected = entry.triangleCount === undefined ? summarize(graph) : entry;
  const clusteringSum = expected.averageClustering.zero * graph.nodeCount;
  const checked = (label, { ms, result }, answer) => {
    if (!Number.isNaN(ms)) checkAnswer(`${label} on ${entry.name}`, result, answer);
    return ms;
  };

  const setUp = copier(graph);
  const count = await bestTime(triangleCount, { setUp, runs });
  const local = await bestTime(localClustering, { setUp, runs });
  const rows = rowsOf(graph);
  const plain = [];
  for (const method of [countByRows, countByBands]) {
    plain.push(
      checked(method.name, await bestTime(() => method(rows), { runs }), expected.triangleCount),
    );
  }
  return {
    name: entry.name,
    edgeCount: graph.edgeCount,
    count: checked("triangleCount", count, expected.triangleCount),
    graphBlas: checked("GraphBLAS", graphBlas(graph, Math.min(runs, 5)), expected.triangleCount),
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
