// Common neighbours against SciPy's sparse A @ A, and the rich club against NetworkX, on one thread.
import { commonNeighbors, richClub } from "triadic";
import { readGraph } from "triadic/io";
import { pairsFile, python } from "./peers/native.mjs";
import { benchmarkGraphs, copier, flatEdges } from "./support/graphs.mjs";
import { bestTime, checkAnswer, geometricMean } from "./support/measure.mjs";
import { printTable, times } from "./support/report.mjs";

/** Above this many wedges SciPy's product may not fit in memory. */
const SCIPY_MOST_WEDGES = 1e9;

function countPairs(graph) {
  let count = 0;
  for (const { values } of commonNeighbors(graph).batches()) count += values.length;
  return count;
}

export default async function pairs(args) {
  const rows = [];
  const ratios = [[], [], [], []];
  for (const entry of benchmarkGraphs(args)) {
    const graph = await readGraph(entry.path);
    const options = { setUp: copier(graph), runs: 5 };
    const path = pairsFile(flatEdges(graph));
    const all = await bestTime(countPairs, options);
    const perNode = await bestTime((copy) => commonNeighbors(copy).topPerNode(10), options);
    const top = await bestTime((copy) => commonNeighbors(copy).top(100), options);
    const club = await bestTime(richClub, options);
    const scipy =
      graph.wedgeCount < SCIPY_MOST_WEDGES ? python("scipy_product", path, 3) : { ms: NaN };
    const networkx = python("networkx_rich_club", path, 1);

    if (scipy.result) checkAnswer("batches", all.result, scipy.result);
    if (networkx.result)
      checkAnswer(
        "richClub",
        club.result.coefficient.reduce((a, b) => a + b),
        networkx.result,
      );
    checkAnswer(
      "top",
      top.result[0].value,
      perNode.result.values.reduce((a, b) => Math.max(a, b)),
    );
    const cells = [all, perNode, top, club].flatMap(({ ms }, i) => {
      ratios[i].push((i < 3 ? scipy.ms : networkx.ms) / ms);
      return [ms, times(ratios[i].at(-1))];
    });
    rows.push([entry.name, all.result, ...cells]);
  }
  printTable(
    "Our time, and how many times as long each peer takes",
    [
      "graph",
      "pairs",
      "`batches`, ms",
      "SciPy",
      "`topPerNode(10)`, ms",
      "SciPy",
      "`top(100)`, ms",
      "SciPy",
      "`richClub`, ms",
      "NetworkX",
    ],
    [
      ...rows,
      ["geometric mean", "", ...ratios.flatMap((column) => ["", times(geometricMean(column))])],
    ],
  );
}
