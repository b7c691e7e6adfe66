// Each metric and estimator of the core, from the same plan, in a promise.
import type { Plan } from "../engine/plan";
import type { Accuracy } from "../estimators/accuracy";
import {
  type EstimateAverageClusteringOptions,
  estimateAverageClusteringPlan,
  estimateTransitivityPlan,
} from "../estimators/average-clustering";
import type { Estimate } from "../estimators/guarantee";
import {
  type EstimatedLocalClustering,
  type EstimateLocalClusteringOptions,
  estimateLocalClusteringPlan,
} from "../estimators/local-clustering";
import {
  type EstimatedRichClub,
  type EstimateRichClubOptions,
  estimateRichClubPlan,
} from "../estimators/rich-club";
import { estimateTriangleCountPlan } from "../estimators/triangle-count";
import type { Graph } from "../graph/graph";
import {
  type AverageClusteringOptions,
  averageClusteringPlan,
} from "../metrics/average-clustering";
import { type LocalClusteringOptions, localClusteringPlan } from "../metrics/local-clustering";
import { type LocalTrianglesOptions, localTrianglesPlan } from "../metrics/local-triangles";
import type { NodeValues } from "../metrics/node-values";
import {
  type NormalizedRichClub,
  type NormalizedRichClubOptions,
  normalizedRichClubPlan,
} from "../metrics/normalized-rich-club";
import { type RichClub, richClubPlan } from "../metrics/rich-club";
import { type Summary, summarizePlan } from "../metrics/summarize";
import { transitivityPlan, triangleCountPlan } from "../metrics/triangle-count";
import { runAsync } from "./driver";
import { onlyParallelOptions, type ParallelOptions, splitOptions } from "./options";

async function withOptions<T, O extends object>(
  planOf: (graph: Graph, options: O) => Plan<T>,
  graph: Graph,
  options?: O & ParallelOptions,
): Promise<T> {
  const [own, parallel] = splitOptions<O>(options);
  return runAsync(planOf(graph, own), parallel);
}

/** The number of triangles: `triangleCount` of `triadic`, on threads. */
export async function triangleCount(graph: Graph, options?: ParallelOptions): Promise<number> {
  return runAsync(triangleCountPlan(graph), onlyParallelOptions(options));
}

/** The share of wedges that are closed: `transitivity` of `triadic`, on threads. */
export async function transitivity(graph: Graph, options?: ParallelOptions): Promise<number> {
  return runAsync(transitivityPlan(graph), onlyParallelOptions(options));
}

/** The graph-wide figures: `summarize` of `triadic`, on threads. */
export async function summarize(graph: Graph, options?: ParallelOptions): Promise<Summary> {
  return runAsync(summarizePlan(graph), onlyParallelOptions(options));
}

/** The density among the nodes of degree above each k: `richClub` of `triadic`, on threads. */
export async function richClub(graph: Graph, options?: ParallelOptions): Promise<RichClub> {
  return runAsync(richClubPlan(graph), onlyParallelOptions(options));
}

/** The triangles at each node: `localTriangles` of `triadic`, on threads. */
export function localTriangles(
  graph: Graph,
  options?: LocalTrianglesOptions & ParallelOptions,
): Promise<NodeValues> {
  return withOptions(localTrianglesPlan, graph, options);
}

/** Each node's coefficient: `localClustering` of `triadic`, on threads. */
export function localClustering(
  graph: Graph,
  options?: LocalClusteringOptions & ParallelOptions,
): Promise<NodeValues> {
  return withOptions(localClusteringPlan, graph, options);
}

/** The mean coefficient: `averageClustering` of `triadic`, on threads. */
export function averageClustering(
  graph: Graph,
  options?: AverageClusteringOptions & ParallelOptions,
): Promise<number> {
  return withOptions(averageClusteringPlan, graph, options);
}

/** The rich club against rewired graphs: `normalizedRichClub` of `triadic`, on threads. */
export function normalizedRichClub(
  graph: Graph,
  options?: NormalizedRichClubOptions & ParallelOptions,
): Promise<NormalizedRichClub> {
  return withOptions(normalizedRichClubPlan, graph, options);
}

/** To an additive ε: `estimateTransitivity` of `triadic`, on threads. */
export function estimateTransitivity(
  graph: Graph,
  options?: Accuracy & ParallelOptions,
): Promise<Estimate> {
  return withOptions(estimateTransitivityPlan, graph, options);
}

/** To an additive ε: `estimateAverageClustering` of `triadic`, on threads. */
export function estimateAverageClustering(
  graph: Graph,
  options?: EstimateAverageClusteringOptions & ParallelOptions,
): Promise<Estimate> {
  return withOptions(estimateAverageClusteringPlan, graph, options);
}

/** To a relative ε: `estimateTriangleCount` of `triadic`, on threads. */
export function estimateTriangleCount(
  graph: Graph,
  options?: Accuracy & ParallelOptions,
): Promise<Estimate> {
  return withOptions(estimateTriangleCountPlan, graph, options);
}

/** To a relative ε: `estimateLocalClustering` of `triadic`, on threads. */
export function estimateLocalClustering(
  graph: Graph,
  options?: EstimateLocalClusteringOptions & ParallelOptions,
): Promise<EstimatedLocalClustering> {
  return withOptions(estimateLocalClusteringPlan, graph, options);
}

/** To a relative ε: `estimateRichClub` of `triadic`, on threads. */
export function estimateRichClub(
  graph: Graph,
  options?: EstimateRichClubOptions & ParallelOptions,
): Promise<EstimatedRichClub> {
  return withOptions(estimateRichClubPlan, graph, options);
}
