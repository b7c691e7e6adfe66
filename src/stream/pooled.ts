import { run } from "../engine/plan";
import { degreeAt } from "../graph/graph-data";
import { toCoefficients } from "../metrics/local-clustering";
import { tallyPlan } from "../metrics/local-triangles";
import { transitivityOf } from "../metrics/triangle-count";
import type { EdgeSet } from "./edge-set";
import { pairsAmong, reportOn, type SketchEstimate } from "./estimate";
import { keptGraph } from "./kept-graph";

/**
 * Measures the kept graph. An edge is kept with probability 1/C, and a wedge and a triangle both
 * with 1/C², so counts scale up by those and coefficients stay (Pagh and Tsourakakis 2012).
 */
export function estimatePooled(set: EdgeSet, colors: number): SketchEstimate {
  const graph = keptGraph([set]);
  const exact = colors === 1;
  const tallies = run(tallyPlan(graph));
  const keptTriangles = tallies.reduce((sum, count) => sum + count, 0) / 3;
  const report = reportOn(graph.ids);
  const triangles = report((v) => colors * colors * tallies[v]);
  const coefficients = toCoefficients(graph, tallies, exact ? "zero" : "skip");
  return {
    triangleCount: colors * colors * keptTriangles,
    transitivity: transitivityOf(keptTriangles, graph.wedgeCount),
    clustering: report((v) => coefficients[v]),
    triangles,
    degree: report((v) => colors * degreeAt(graph, v)),
    wedgesSeen: report((v) => pairsAmong(degreeAt(graph, v))),
    exact,
  };
}
