// The main kernels against GraphBLAS, igraph and plain JavaScript, on one thread.
// Arguments: parts of the names of the graphs to run, and `--chart` to write docs/speed.svg.
import { writeFileSync } from "node:fs";
import { ratioChart } from "./support/chart.mjs";
import { benchmarkGraphs } from "./support/graphs.mjs";
import { geometricMean } from "./support/measure.mjs";
import { RACE_HEADER, race, raceRow, ratiosOf } from "./support/race.mjs";
import { printTable } from "./support/report.mjs";

export default async function core(args) {
  const results = [];
  for (const entry of benchmarkGraphs(args.filter((arg) => arg !== "--chart")))
    results.push(await race(entry));
  const columns = [0, 1, 2, 3].map((column) => results.map((result) => ratiosOf(result)[column]));
  printTable("Our time, and how many times as long each peer takes", RACE_HEADER, [
    ...results.map((result) => raceRow(result)),
    raceRow({ name: "geometric mean" }, columns.map(geometricMean)),
  ]);
  if (!args.includes("--chart")) return;
  const panels = [
    { title: "triangleCount", peer: "GraphBLAS", ratios: columns[0] },
    { title: "localClustering", peer: "igraph", ratios: columns[2] },
    { title: "text to Graph", peer: "igraph", ratios: columns[3] },
  ];
  writeFileSync(
    "docs/speed.svg",
    ratioChart(
      results.map(({ name }) => name),
      panels,
    ),
  );
}
