// Two threads against one, on R-MAT. Argument: the scale, 18 if left out.
import * as core from "triadic";
import * as parallel from "triadic/parallel";
import { copier } from "./support/graphs.mjs";
import { bestTimes, checkAnswer } from "./support/measure.mjs";
import { printTable, times } from "./support/report.mjs";

const sumOf = ({ values }) => values.reduce((a, b) => a + b);

/** A call, what makes a number of its result, and its runs if they are to be few. */
const CALLS = {
  triangleCount: [
    (library, graph, options) => library.triangleCount(graph, options),
    (count) => count,
  ],
  localClustering: [(library, graph, options) => library.localClustering(graph, options), sumOf],
  "topPerNode(10)": [
    async (library, graph, options) =>
      (await library.commonNeighbors(graph, options)).topPerNode(10),
    sumOf,
    3,
  ],
};

export default async function threads([scale = "18"]) {
  const setUp = copier(core.generateRmat({ scale: Number(scale), seed: 1 }));
  const rows = [];
  for (const [name, [call, digest, runs]] of Object.entries(CALLS)) {
    const runners = [
      (graph) => call(core, graph),
      (graph) => call(parallel, graph, { threads: 1 }),
      (graph) => call(parallel, graph, { threads: 2 }),
    ];
    const timed = await bestTimes(runners, { setUp, runs });
    for (const { result } of timed) checkAnswer(name, digest(result), digest(timed[0].result));
    const [inPlace, one, two] = timed.map(({ ms }) => ms);
    rows.push([`\`${name}\``, inPlace, one, two, times(Math.min(inPlace, one) / two)]);
  }
  printTable(
    `R-MAT ${scale}, in ms`,
    ["call", "synchronous", "1 thread", "2 threads", "speed-up"],
    rows,
  );
}
