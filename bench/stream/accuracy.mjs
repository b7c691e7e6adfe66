// The experiment of Kutzkov and Pagh's section 5.4, with other ways to spend the same memory.
import { ClusteringSketch, Graph, localClustering } from "triadic";
import { readGraph } from "triadic/io";
import { benchmarkGraphs, flatEdges } from "../support/graphs.mjs";
import { geometricMean, mean } from "../support/measure.mjs";
import { printTable, times } from "../support/report.mjs";

const MIN_DEGREE = 1000;
const COLORS = 1000;
const COPIES = [50, 100, 200, 400];
/** The K of the table by graph: a fifth of the edges, as in the paper's Figures 3 and 4. */
const DETAILED_COPIES = 200;
const SEED_COUNT = 10;

function bySketch(ends, options) {
  const sketch = new ClusteringSketch(options);
  sketch.addEdges(ends);
  const { clustering } = sketch.estimate();
  return { storedEdges: sketch.storedEdges, estimateAt: (v) => clustering.get(v) };
}

/** Keeps each edge with probability `share`. A wedge then closes `share` times as often. */
function byCoinFlips({ ends, nodeCount }, share, seed) {
  const kept = new Uint32Array(ends.length);
  let length = 0;
  let state = Math.imul(seed, 0x9e3779b9);
  for (let i = 0; i < ends.length; i += 2) {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    if (state >>> 0 >= share * 2 ** 32) continue;
    kept[length++] = ends[i];
    kept[length++] = ends[i + 1];
  }
  const graph = Graph.fromEdges(kept.subarray(0, length), { nodes: nodeCount });
  const { values } = localClustering(graph, { lowDegree: "skip" });
  return { storedEdges: graph.edgeCount, estimateAt: (v) => values[v] / share };
}

/** Each is given the paper's K, and so K/C of the edges to store. */
const METHODS = {
  paper: ({ ends }, copies, seed) =>
    bySketch(ends, { estimator: "paper", colors: COLORS, copies, seed }),
  pooled: ({ ends, edgeCount }, copies, seed) =>
    bySketch(ends, { maxEdges: edgeCount, colors: Math.ceil(COLORS / copies), seed }),
  "pooled, doubling": ({ ends, edgeCount }, copies, seed) =>
    bySketch(ends, { maxEdges: Math.round((edgeCount * copies) / COLORS), seed }),
  "coin flips": (stream, copies, seed) => byCoinFlips(stream, copies / COLORS, seed),
};

function pearson(xs, ys) {
  const [dx, dy] = [xs, ys].map((values) => {
    const center = mean(values);
    return values.map((value) => value - center);
  });
  const dot = (a, b) => mean(a.map((value, i) => value * b[i]));
  return dot(dx, dy) / Math.sqrt(dot(dx, dx) * dot(dy, dy));
}

/** Ties share the mean of their ranks. */
function ranksOf(values) {
  const sorted = Float64Array.from(values).sort();
  return values.map((value) => (sorted.indexOf(value) + sorted.lastIndexOf(value)) / 2);
}

function score({ hubs, edgeCount }, { storedEdges, estimateAt }) {
  const reported = hubs.filter(({ v }) => !Number.isNaN(estimateAt(v)));
  const exact = reported.map(({ coefficient }) => coefficient);
  const estimates = reported.map(({ v }) => estimateAt(v));
  return {
    stored: storedEdges / edgeCount,
    recall: reported.length / hubs.length,
    error: mean(estimates.map((estimate, i) => Math.abs(estimate / exact[i] - 1))),
    pearson: pearson(exact, estimates),
    spearman: pearson(ranksOf(exact), ranksOf(estimates)),
  };
}

/** A run that reports no node has no error, and one whose estimates are all equal no correlation. */
function average(scores) {
  const meanOf = (key) => mean(scores.map((each) => each[key]).filter(Number.isFinite));
  return Object.fromEntries(Object.keys(scores[0]).map((key) => [key, meanOf(key)]));
}

async function streamOf({ path, options }) {
  const graph = await readGraph(path, options);
  const hubs = Array.from(localClustering(graph).values, (coefficient, v) => ({ v, coefficient }));
  return {
    nodeCount: graph.nodeCount,
    edgeCount: graph.edgeCount,
    ends: flatEdges(graph),
    hubs: hubs.filter(({ v, coefficient }) => {
      return coefficient > 0 && graph.degree(graph.ids[v]) >= MIN_DEGREE;
    }),
  };
}

const percent = (share) => `${(100 * share).toFixed(1)}%`;
const COLUMNS = ["edges stored", "recall", "mean relative error", "Pearson", "Spearman"];
const cellsOf = ({ stored, recall, error, pearson, spearman }) => [
  percent(stored),
  percent(recall),
  ...[error, pearson, spearman].map((value) => (Number.isNaN(value) ? value : value.toFixed(2))),
];

export default async (names) => {
  const results = [];
  for (const entry of benchmarkGraphs(names)) {
    const stream = await streamOf(entry);
    if (stream.hubs.length === 0) {
      console.log(`\n${entry.name} has no node of degree ${MIN_DEGREE} in a triangle.`);
      continue;
    }
    const graph = `${entry.name} (${stream.hubs.length})`;
    for (const copies of COPIES) {
      for (const [method, run] of Object.entries(METHODS)) {
        const seeds = Array.from({ length: SEED_COUNT }, (_, i) => i + 1);
        const scores = average(seeds.map((seed) => score(stream, run(stream, copies, seed))));
        results.push({ graph, copies, method, scores });
      }
    }
  }
  if (results.length === 0) return;

  printTable(
    `Nodes of degree ≥ ${MIN_DEGREE} in a triangle: K = ${DETAILED_COPIES}, mean of ${SEED_COUNT} seeds`,
    ["graph (nodes)", "method", ...COLUMNS],
    results
      .filter(({ copies }) => copies === DETAILED_COPIES)
      .map(({ graph, method, scores }) => [graph, method, ...cellsOf(scores)]),
  );

  const overGraphs = (copies, method) =>
    results.filter((r) => r.copies === copies && r.method === method).map((r) => r.scores);
  printTable(
    "Over the graphs: errors in geometric mean, the rest in arithmetic mean",
    ["K", "method", ...COLUMNS, "error over the paper's"],
    COPIES.flatMap((copies) =>
      Object.keys(METHODS).map((method) => {
        const [scores, paper] = [method, "paper"].map((name) => overGraphs(copies, name));
        const error = geometricMean(scores.map((each) => each.error));
        const ratio = geometricMean(scores.map((each, i) => each.error / paper[i].error));
        return [copies, method, ...cellsOf({ ...average(scores), error }), times(ratio)];
      }),
    ),
  );
};
