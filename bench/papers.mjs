// Repeats experiments of the source papers. Arguments: `ribeiro` or `schank`, or neither for both.
import * as triadic from "triadic";
import { copier } from "./support/graphs.mjs";
import { bestTime, mean } from "./support/measure.mjs";
import { printTable } from "./support/report.mjs";

const RUNS = 10;
const THRESHOLDS = { node: 0.7, edge: 0.04 };

/** Rows of n, p, and the thesis's rates by node and by edge, in percent. */
const TABLES = {
  5.2: [
    [1000, 0.1, 18.33, 30.73],
    [1000, 0.3, 54.58, 52.39],
    [1000, 0.5, 85.35, 66.9],
    [1000, 0.7, 98.79, 74.86],
    [1000, 0.9, 99.99, 80.77],
  ],
  5.3: [
    [500, 0.5, 83.09, 81.15],
    [1000, 0.5, 84.85, 66.8],
    [2000, 0.5, 86.79, 52.44],
    [4000, 0.5, 88.07, 40.01],
  ],
};

function tableOf(values, nodeCount) {
  const table = new Float64Array(nodeCount * nodeCount);
  for (const batch of values.batches()) {
    for (let i = 0; i < batch.values.length; i++)
      table[batch.sources[i] * nodeCount + batch.targets[i]] = batch.values[i];
  }
  return table;
}

/** For each sampler, the percentage of the pairs with a common neighbour that come within ε. */
function successRates(nodeCount, probability, seed) {
  const graph = triadic.generateGnp({ nodeCount, probability, seed });
  const exact = tableOf(triadic.commonNeighbors(graph), nodeCount);
  return Object.entries(THRESHOLDS).map(([by, threshold]) => {
    const options = {
      by,
      threshold,
      epsilon: 0.1,
      delta: 0.1,
      bound: "paper",
      fallback: false,
      seed,
    };
    const estimates = tableOf(triadic.estimateCommonNeighbors(graph, options), nodeCount);
    let [pairCount, closeCount] = [0, 0];
    for (let i = 0; i < exact.length; i++) {
      if (exact[i] === 0) continue;
      pairCount++;
      if (Math.abs(estimates[i] - exact[i]) <= 0.1 * exact[i]) closeCount++;
    }
    return (100 * closeCount) / pairCount;
  });
}

function ribeiro() {
  for (const [number, rows] of Object.entries(TABLES)) {
    let largestGap = 0;
    const lines = rows.map(([nodeCount, probability, ...published]) => {
      const runs = Array.from({ length: RUNS }, (_, seed) =>
        successRates(nodeCount, probability, seed),
      );
      const cells = published.flatMap((rate, i) => {
        const ours = mean(runs.map((rates) => rates[i]));
        largestGap = Math.max(largestGap, Math.abs(ours - rate));
        return [ours.toFixed(2), rate.toFixed(2)];
      });
      return [`G(${nodeCount}, ${probability})`, ...cells];
    });
    printTable(
      `Ribeiro, Table ${number}: percent of pairs within ε`,
      ["graph", "by node", "thesis", "by edge", "thesis"],
      lines,
    );
    console.log(`\nThe largest gap is ${largestGap.toFixed(2)} points.`);
    if (largestGap > 2) process.exitCode = 1;
  }
}

/** Their Figure 2, with their ε = 0.001 and ν = 5 · 10⁹, which is δ = 1 / ν. */
async function schank() {
  const rows = [];
  for (const nodeCount of [1e3, 1e4, 1e5, 1e6, 3e6]) {
    const made = await bestTime(
      () => triadic.generateClustered({ nodeCount, edgesPerNode: 10, closures: 10, seed: 1 }),
      { runs: 2 },
    );
    const options = { setUp: copier(made.result), runs: 3 };
    const estimate = (accuracy) =>
      bestTime(
        (graph) => triadic.estimateAverageClustering(graph, { ...accuracy, fallback: false }),
        options,
      );
    const exact = await bestTime(triadic.averageClustering, options);
    const tight = await estimate({ epsilon: 0.001, delta: 2e-10 });
    if (Math.abs(tight.result.value - exact.result) > 0.001) throw new Error("the estimate is off");
    rows.push([
      nodeCount,
      made.result.edgeCount,
      made.ms,
      exact.ms,
      tight.ms,
      (await estimate({})).ms,
    ]);
  }
  printTable(
    "Schank and Wagner's generator with d = o = 10, in ms",
    ["nodes", "edges", "generating", "exact", "their ε = 0.001", "default ε = 0.01"],
    rows,
  );
}

export default async function papers(args) {
  if (!args.includes("schank")) ribeiro();
  if (!args.includes("ribeiro")) await schank();
}
