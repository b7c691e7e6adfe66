// Ribeiro's six estimators of common neighbours: three samplers, each for counts or normalised.
import { checkChoice, checkOptions } from "../common/arguments";
import { donePlan, type Plan, run, type Steps } from "../engine/plan";
import type { Workspace } from "../engine/workspace";
import type { Graph } from "../graph/graph";
import { areAdjacent, dataOf, degreeAt, type GraphData } from "../graph/graph-data";
import type { NodeId } from "../graph/node-id";
import { valuesOf } from "../pairs/lookup";
import { type PairValues, pairValuesOf } from "../pairs/pair-values";
import { scanCost } from "../pairs/query";
import { countSource, type PairSource } from "../pairs/source";
import {
  ACCURACY_KEYS,
  type Accuracy,
  checkRelativeSampling,
  checkSampling,
  fallsBack,
  REACH_KEYS,
  type Reach,
  type Sampling,
} from "./accuracy";
import { asExact, type Guarantee, type Interval, intervalOf, type SampleUnit } from "./guarantee";
import { drawSource, pairSampler } from "./pair-samplers";
import { additiveSize, leastShareFor, relativeSize } from "./sample-size";

export interface EstimateCommonNeighborsOptions extends Accuracy, Reach {
  /** The one of least variance, if left out. */
  by?: SampleUnit;
}

export interface EstimateNormalizedCommonNeighborsOptions extends Accuracy {
  /** It sets the meaning too: c / n by node, 2c / m by edge, and c / W by wedge. */
  by: SampleUnit;
}

export interface MinimumThresholdOptions extends Pick<Accuracy, "epsilon" | "delta" | "bound"> {
  /** The one of least variance, if left out. */
  by?: SampleUnit;
}

export interface PairGuarantee {
  readonly guarantee: Guarantee;
  /** Where the pair's true value lies. All the intervals hold at once, with probability 1 - δ. */
  interval(u: NodeId, v: NodeId): Interval;
}

/** The values are unbiased, and so not cut to what is possible. */
export interface EstimatedPairValues extends PairValues, PairGuarantee {}

export interface PairEstimate {
  source: PairSource;
  promise: PairGuarantee;
}

const UNITS: SampleUnit[] = ["node", "edge", "wedge"];

/** The variance is c(s - c) / r, where s is the sampler's scale. */
function checkUnit(graph: GraphData, by: SampleUnit | undefined): SampleUnit {
  if (by !== undefined) return checkChoice("by", by, UNITS);
  const scales = UNITS.map((unit) => pairSampler(graph, unit).scale);
  return UNITS[scales.indexOf(Math.min(...scales))];
}

/** `divisor` turns a count into a value. */
function estimateOf(source: PairSource, guarantee: Guarantee, divisor: number): PairEstimate {
  const { graph } = source;
  const interval = (u: NodeId, v: NodeId): Interval => {
    const [value] = valuesOf(source, [[u, v]]);
    const [a, b] = [graph.ids.require(u), graph.ids.require(v)];
    const most =
      Math.min(degreeAt(graph, a), degreeAt(graph, b)) - Number(areAdjacent(graph, a, b));
    return intervalOf(guarantee, value, most / divisor);
  };
  return { source, promise: { guarantee, interval } };
}

function samplePlan(graph: GraphData, by: SampleUnit, sampling: Sampling): Plan<PairEstimate> {
  const { population, scale, drawCost } = pairSampler(graph, by);
  const guarantee = { ...sampling.guarantee, by };
  const { samples, seed, error } = guarantee;
  const divisor = error === "additive" ? scale || 1 : 1;
  const exact = countSource(graph);

  // A scan of the sample meets each wedge with this chance, or by edge twice as often.
  const scanShare = Math.min(1, samples / scale);
  const cost = drawCost * samples;
  const sampleCost = samples >= population ? Infinity : cost + scanShare * graph.wedgeCount;
  if (
    graph.wedgeCount === 0 ||
    fallsBack(sampling, sampleCost, scanCost({ source: exact, adjacent: undefined }))
  ) {
    const source: PairSource = divisor === 1 ? exact : { ...exact, scale: [1, divisor] };
    return donePlan(estimateOf(source, asExact(guarantee), divisor));
  }
  return {
    // The draws are serial, so no worker is to start for them.
    cost: 0,
    *steps(workspace: Workspace): Steps<PairEstimate> {
      const source = yield* drawSource(workspace, graph, by, samples, seed);
      return estimateOf({ ...source, scale: [scale / divisor, samples] }, guarantee, divisor);
    },
  };
}

function estimatedValuesOf({ source, promise }: PairEstimate): EstimatedPairValues {
  return { ...pairValuesOf(source), ...promise };
}

export function estimateCommonNeighborsPlan(
  graph: Graph,
  options?: EstimateCommonNeighborsOptions,
): Plan<PairEstimate> {
  const data = dataOf(graph);
  const given = checkOptions(options, [...REACH_KEYS, "by"]);
  const by = checkUnit(data, given.by);
  const { ranges, scale } = pairSampler(data, by);
  return samplePlan(data, by, checkRelativeSampling(given, ranges, scale));
}

/**
 * Estimates `commonNeighbors` to a relative ε at each pair with at least `floor` of them. Below that,
 * the error is at most ε · `floor`. It keeps only its sample, and computes values when asked.
 *
 * @example
 * const counts = estimateCommonNeighbors(graph, { epsilon: 0.1, floor: 200 });
 * counts.interval("ann", "bob"); // { low, high, relative }
 */
export function estimateCommonNeighbors(
  graph: Graph,
  options?: EstimateCommonNeighborsOptions,
): EstimatedPairValues {
  return estimatedValuesOf(run(estimateCommonNeighborsPlan(graph, options)));
}

export function estimateNormalizedCommonNeighborsPlan(
  graph: Graph,
  options: EstimateNormalizedCommonNeighborsOptions,
): Plan<PairEstimate> {
  const data = dataOf(graph);
  const given = checkOptions(options, [...ACCURACY_KEYS, "by"]);
  const by = checkChoice("by", given.by, UNITS);
  const { ranges } = pairSampler(data, by);
  const sampling = checkSampling(given, "additive", (bound, epsilon, delta) => {
    return additiveSize(ranges, bound, epsilon, delta);
  });
  return samplePlan(data, by, sampling);
}

/**
 * Estimates, to an additive ε for all pairs at once, the common neighbours c as a share: c / n by
 * node, 2c / m by edge, or c / W by wedge. The sample grows only with the logarithm of the graph.
 *
 * @example
 * estimateNormalizedCommonNeighbors(graph, { by: "node", epsilon: 0.05 }).top(10);
 */
export function estimateNormalizedCommonNeighbors(
  graph: Graph,
  options: EstimateNormalizedCommonNeighborsOptions,
): EstimatedPairValues {
  return estimatedValuesOf(run(estimateNormalizedCommonNeighborsPlan(graph, options)));
}

/**
 * The `threshold` below which `estimateCommonNeighbors` would draw more samples than there are nodes,
 * edges or wedges, so that sampling cannot pay. It is 1 if it would at every threshold. O(1).
 *
 * @example
 * minimumThreshold(graph, { epsilon: 0.1, delta: 0.1, by: "edge" });
 */
export function minimumThreshold(graph: Graph, options?: MinimumThresholdOptions): number {
  const data = dataOf(graph);
  const given = checkOptions(options, ["epsilon", "delta", "by", "bound"]);
  const { population, ranges, scale } = pairSampler(data, checkUnit(data, given.by));
  const { bound, epsilon, delta } = checkRelativeSampling(given, ranges, scale).guarantee;
  return leastShareFor(population, (share) => relativeSize(ranges, bound, epsilon, delta, share));
}
