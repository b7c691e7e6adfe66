// The races of the core suite on generated graphs, and on many small ones.
// Arguments: parts of the names of the graphs to run. R-MAT 22 alone takes about a quarter of an hour.
import { writeFileSync } from "node:fs";
import { Graph, generateGnp, generateRmat, localClustering } from "triadic";
import { python } from "./peers/native.mjs";
import { savedGraph, scratchPath } from "./support/graphs.mjs";
import { bestTime, checkAnswer } from "./support/measure.mjs";
import { RACE_HEADER, race, raceRow } from "./support/race.mjs";
import { printTable, times } from "./support/report.mjs";

/** A square lattice with one diagonal in each cell. */
function grid(side) {
  const ends = [];
  for (let row = 0, v = 0; row < side; row++) {
    for (let column = 0; column < side; column++, v++) {
      if (column + 1 < side) ends.push(v, v + 1);
      if (row + 1 < side) ends.push(v, v + side);
      if (row + 1 < side && column + 1 < side) ends.push(v, v + side + 1);
    }
  }
  return Graph.fromEdges(Uint32Array.from(ends));
}

const SHAPES = {
  "uniform G(500,000, 0.00004)": () =>
    generateGnp({ nodeCount: 500_000, probability: 0.00004, seed: 1 }),
  "grid 1,000 × 1,000": () => grid(1000),
  "dense G(2,000, 0.5)": () => generateGnp({ nodeCount: 2000, probability: 0.5, seed: 1 }),
};
for (const scale of [16, 18, 20, 22])
  SHAPES[`R-MAT ${scale}`] = () => generateRmat({ scale, seed: 1 });

async function smallGraphs() {
  const lists = Array.from({ length: 10_000 }, (_, seed) => [
    ...generateGnp({ nodeCount: 50, probability: 0.2, seed }).edges(),
  ]);
  const sumOf = (edges) => localClustering(Graph.fromEdges(edges)).values.reduce((a, b) => a + b);
  const ours = await bestTime(() => lists.reduce((sum, edges) => sum + sumOf(edges), 0));
  const path = scratchPath("small.json");
  writeFileSync(path, JSON.stringify(lists));
  const igraph = python("igraph_small", path);
  if (igraph.result) checkAnswer("small graphs", ours.result, igraph.result);
  printTable(
    "10,000 graphs of 50 nodes, each built from pairs and clustered",
    ["runner", "µs a graph", "ratio"],
    [
      ["triadic", ours.ms / 10, ""],
      ["igraph", igraph.ms / 10, times(igraph.ms / ours.ms)],
    ],
  );
}

export default async function shapes(args) {
  const isWanted = (name) => args.length === 0 || args.some((part) => name.includes(part));
  if (isWanted("small")) await smallGraphs();
  const rows = [];
  for (const name of Object.keys(SHAPES).filter(isWanted)) {
    const graph = SHAPES[name]();
    rows.push(raceRow(await race(savedGraph(name, graph), graph.edgeCount > 1e7 ? 1 : 5)));
  }
  if (rows.length > 0)
    printTable("Our time, and how many times as long each peer takes", RACE_HEADER, rows);
}
