import { run } from "../engine/plan";
import { degreeAt } from "../graph/graph-data";
import { toCoefficients } from "../metrics/local-clustering";
import { tallyPlan } from "../metrics/local-triangles";
import type { NodeValues } from "../metrics/node-values";
import { countPlan, transitivityOf } from "../metrics/triangle-count";
import type { EdgeSet } from "./edge-set";
import { pairsAmong, reportOn, type SketchEstimate } from "./estimate";
import { keptGraph } from "./kept-graph";

function once<T>(make: () => T): () => T {
  let value: T | undefined;
  return () => (value ??= make());
}

/**
 * Measures the kept graph. An edge is kept with probability 1/C, and a wedge and a triangle both
 * with 1/C², so counts scale up by those and coefficients stay (Pagh and Tsourakakis 2012).
 */
export function estimatePooled(set: EdgeSet, colors: number): SketchEstimate {
  const graph = keptGraph([set]);
  const exact = colors === 1;
  const keptTriangles = run(countPlan(graph));
  const report = reportOn(graph.ids);
  const tallies = once(() => run(tallyPlan(graph)));
  const clustering = once(() => {
    const coefficients = toCoefficients(graph, tallies().slice(), exact ? "zero" : "skip");
    return report((v) => coefficients[v]);
  });
  const triangles = once(() => report((v) => colors * colors * tallies()[v]));
  const degree = once(() => report((v) => colors * degreeAt(graph, v)));
  const wedgesSeen = once(() => report((v) => pairsAmong(degreeAt(graph, v))));
  // Each node's figures are made on first use, since together they are larger than the sketch.
  return {
    triangleCount: colors * colors * keptTriangles,
    transitivity: transitivityOf(keptTriangles, graph.wedgeCount),
    get clustering(): NodeValues {
      return clustering();
    },
    get triangles(): NodeValues {
      return triangles();
    },
    get degree(): NodeValues {
      return degree();
    },
    get wedgesSeen(): NodeValues {
      return wedgesSeen();
    },
    exact,
  };
}
