// What the browser suite times. It runs both in Node and in a page.
import { bestTime } from "../support/measure.mjs";

const sum = (values) => values.reduce((total, value) => total + value, 0);

/** For each piece of work, a function that times it. Its result is a number to check. */
export function kernelTimers({ core, io, parallel }, scale) {
  const generate = () => core.generateRmat({ scale, seed: 1 });
  const lines = Array.from(generate().edges(), ([u, v]) => `${u} ${v}\n`);
  const text = new TextEncoder().encode(lines.join(""));
  const sampled = { epsilon: 0.002, seed: 1, fallback: false };
  // Each run has a new graph, so that no index is reused.
  const onGraph = (run) => () => bestTime(run, { setUp: generate, budget: 2000 });
  return {
    "text to `Graph`": () => bestTime(() => io.parseGraph(text).edgeCount),
    "`triangleCount`": onGraph(core.triangleCount),
    "`triangleCount`, 2 threads": onGraph((graph) => parallel.triangleCount(graph, { threads: 2 })),
    "`triangleCount`, 1 thread in slices": onGraph((graph) =>
      parallel.triangleCount(graph, { threads: 1 }),
    ),
    "`localClustering`": onGraph((graph) => sum(core.localClustering(graph).values)),
    "`richClub`": onGraph((graph) => sum(core.richClub(graph).edgeCount)),
    "`normalizedRichClub`, one null model": onGraph((graph) =>
      sum(core.normalizedRichClub(graph, { nullModels: 1, seed: 1 }).nullMean),
    ),
    "`estimateTransitivity`, ε = 0.002": onGraph(
      (graph) => core.estimateTransitivity(graph, sampled).value,
    ),
    "Jaccard `topPerNode(10)`": onGraph((graph) =>
      sum(core.similarity(graph, "jaccard").topPerNode(10).values),
    ),
  };
}
