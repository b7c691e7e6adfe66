// How far off the pooled estimator is: graph-wide, and for each node by the wedges that it kept.
import { ClusteringSketch, localClustering, summarize } from "triadic";
import { readGraph } from "triadic/io";
import { benchmarkGraphs, flatEdges } from "../support/graphs.mjs";
import { mean } from "../support/measure.mjs";
import { printTable } from "../support/report.mjs";

const SEED_COUNT = 10;
const COLORS = [4, 16, 64];
/** Where each band of `wedgesSeen` starts. */
const BANDS = [1, 10, 100, 1000, 10_000];

const percent = (errors) => `${(100 * mean(errors)).toFixed(1)}%`;

export default async (names) => {
  const bands = BANDS.map(() => ({ absolute: [], relative: [] }));
  const rows = [];
  for (const { name, path, options } of benchmarkGraphs(names)) {
    const graph = await readGraph(path, options);
    const ends = flatEdges(graph);
    const exact = localClustering(graph).values;
    const { triangleCount } = summarize(graph);
    const errorsAt = (colors) =>
      Array.from({ length: SEED_COUNT }, (_, seed) => {
        const sketch = new ClusteringSketch({ maxEdges: graph.edgeCount, colors, seed });
        sketch.addEdges(ends);
        const estimate = sketch.estimate();
        const { clustering, wedgesSeen } = estimate;
        clustering.ids.forEach((v, i) => {
          const band = bands[BANDS.findLastIndex((least) => wedgesSeen.values[i] >= least)];
          const error = Math.abs(clustering.values[i] - exact[v]);
          band?.absolute.push(error);
          if (exact[v] > 0) band?.relative.push(error / exact[v]);
        });
        return Math.abs(estimate.triangleCount / triangleCount - 1);
      });
    rows.push([name, graph.edgeCount, ...COLORS.map((colors) => percent(errorsAt(colors)))]);
  }
  printTable(
    `Mean relative error of the triangle count, over ${SEED_COUNT} seeds`,
    ["graph", "edges", ...COLORS.map((colors) => `1 in ${colors} kept`)],
    rows,
  );
  printTable(
    "Error of a node's clustering, over all those runs",
    ["wedgesSeen, from", "estimates", "mean absolute error", "mean relative error"],
    bands.map(({ absolute, relative }, i) => {
      return [BANDS[i], absolute.length, mean(absolute).toFixed(3), percent(relative)];
    }),
  );
};
