export { CapacityError, ParseError } from "./common/errors";
export { init } from "./engine/local";
export type { Accuracy, Reach } from "./estimators/accuracy";
export {
  type EstimateAverageClusteringOptions,
  estimateAverageClustering,
  estimateTransitivity,
} from "./estimators/average-clustering";
export {
  type EstimateCommonNeighborsOptions,
  type EstimatedPairValues,
  type EstimateNormalizedCommonNeighborsOptions,
  estimateCommonNeighbors,
  estimateNormalizedCommonNeighbors,
  type MinimumThresholdOptions,
  minimumThreshold,
} from "./estimators/common-neighbors";
export type { Estimate, Guarantee, Interval, SampleUnit } from "./estimators/guarantee";
export {
  type EstimatedLocalClustering,
  type EstimatedNodeValues,
  type EstimateLocalClusteringOptions,
  estimateLocalClustering,
} from "./estimators/local-clustering";
export {
  type EstimatedRichClub,
  type EstimateRichClubOptions,
  estimateRichClub,
} from "./estimators/rich-club";
export type { Bound } from "./estimators/sample-size";
export { estimateTriangleCount } from "./estimators/triangle-count";
export { type ClusteredOptions, generateClustered } from "./generators/clustered";
export { type GnpOptions, generateGnp } from "./generators/gnp";
export { generateRmat, type RmatOptions } from "./generators/rmat";
export type { Edges } from "./graph/edge-input";
export { type FromEdgesOptions, Graph } from "./graph/graph";
export type { NodeId } from "./graph/node-id";
export { type AverageClusteringOptions, averageClustering } from "./metrics/average-clustering";
export { listTriangles } from "./metrics/list-triangles";
export {
  type LocalClusteringOptions,
  type LowDegree,
  localClustering,
} from "./metrics/local-clustering";
export { type LocalTrianglesOptions, localTriangles } from "./metrics/local-triangles";
export type { NodeValues } from "./metrics/node-values";
export type { Weights } from "./metrics/node-weights";
export {
  type NormalizedRichClub,
  type NormalizedRichClubOptions,
  normalizedRichClub,
} from "./metrics/normalized-rich-club";
export { type RichClub, richClub } from "./metrics/rich-club";
export { type Summary, summarize } from "./metrics/summarize";
export { transitivity, triangleCount } from "./metrics/triangle-count";
export type { PairBatch } from "./pairs/batch";
export { commonNeighbors, type Score, similarity } from "./pairs/common-neighbors";
export type { PairValues } from "./pairs/pair-values";
export type { BatchesOptions, TopPerNodeOptions } from "./pairs/rows";
export type { ScoredPair, TopOptions } from "./pairs/top";
export type { SketchEstimate } from "./stream/estimate";
export type { SketchGuaranteeOptions, SketchOptions } from "./stream/settings";
export { ClusteringSketch } from "./stream/sketch";
