// Streaming a file into a sketch, against reading it whole.
import { readFileSync, writeFileSync } from "node:fs";
import { ClusteringSketch } from "triadic";
import { readEdges, readGraph } from "triadic/io";
import { benchmarkGraphs, plainTextPath, scratchPath } from "../support/graphs.mjs";
import { bestTimes, checkAnswer, geometricMean } from "../support/measure.mjs";
import { printTable, times } from "../support/report.mjs";

async function sketchFile(path, options) {
  const sketch = new ClusteringSketch({ ...options, seed: 1 });
  for await (const batch of readEdges(path)) sketch.addEdges(batch);
  return sketch;
}

/** The time of `readGraph`, then that of each way to keep a tenth of the edges. */
async function timeFile(name, path) {
  const graph = await readGraph(path);
  const { edgeCount } = graph;
  const aTenth = [{ maxEdges: edgeCount, colors: 10 }, { maxEdges: Math.ceil(edgeCount / 10) }];
  const sketchers = aTenth.map((options) => () => sketchFile(path, options));
  const timed = await bestTimes([() => readGraph(path), ...sketchers]);
  for (const [i, options] of aTenth.entries()) {
    const expected = new ClusteringSketch({ ...options, seed: 1 });
    expected.addEdges(graph.edges());
    checkAnswer(`${name}, stored edges`, timed[i + 1].result.storedEdges, expected.storedEdges);
  }
  return { name, all: timed.map(({ ms }) => ms) };
}

const speedups = ({ all: [whole, ...streamed] }) => streamed.map((ms) => whole / ms);

export default async (names) => {
  const entries = benchmarkGraphs(names);
  const results = [];
  for (const entry of entries) results.push(await timeFile(entry.name, plainTextPath(entry)));
  const means = [0, 1].map((i) => geometricMean(results.map((result) => speedups(result)[i])));

  const named = scratchPath("named.txt");
  writeFileSync(named, readFileSync(plainTextPath(entries[0]), "latin1").replace(/\d+/g, "user$&"));
  const rowOf = (result) => [result.name, ...result.all, ...speedups(result).map(times)];
  printTable(
    "An uncompressed edge list, with a tenth of its edges kept (ms)",
    ["graph", "readGraph", "colors: 10", "maxEdges: m/10", "speed, colors", "speed, maxEdges"],
    [
      ...results.map(rowOf),
      ["geometric mean", "", "", "", ...means.map(times)],
      rowOf(await timeFile(`${entries[0].name}, with names for ids`, named)),
    ],
  );
};
