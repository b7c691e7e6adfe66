// The kernels that TypeScript may call. docs/architecture.md gives the calling convention.

export { sizesToOffsets } from "./core/csr";
export { growClustered } from "./generators/clustered";
export { drawGnpEdges } from "./generators/gnp";
export { drawRmatPairs, shuffleLabels } from "./generators/rmat";
export {
  describeDegrees,
  dropRepeats,
  fillBuckets,
  sizeBuckets,
  writeLargerNeighbors,
  writeSmallerNeighbors,
} from "./graph/csr-builder";
export { orderByDegree } from "./graph/degree-order";
export { internNames } from "./graph/names";
export {
  isAscending,
  largestToken,
  markTokens,
  numberByAppearance,
  numberDeclared,
  numberMarked,
  relabel,
} from "./graph/numbering";
export { rehash } from "./graph/table";
export { fillBitRows } from "./pairs/bit-rows";
export { findTopPairs, measureRows, scanRows } from "./pairs/scans";
export { evaluatePairs } from "./pairs/source";
export { bucketRewiredEdges, listEdges, rewire } from "./rich-club/rewiring";
export { bucketEdges, bucketSampledEdges } from "./rich-club/rich-club";
export { buildAliasTable, weighCenters } from "./sampling/alias";
export { copyDraws, drawNodes, drawPairs, listDrawnPairs } from "./sampling/common-neighbors";
export { sampleLocalTriangles } from "./sampling/local-clustering";
export { countClosedWedges } from "./sampling/wedges";
export { fingerprintIds, hashIds } from "./stream/node-hash";
export { testLeastWedges } from "./stream/paper";
export { sparsify } from "./stream/sparsify";
export { scanEdges } from "./text/scan-edges";
export { countEdgeTriangles } from "./triangles/edge-triangles";
export { listTriangles } from "./triangles/list-triangles";
export { countTrianglesAt, gatherTallies, tallyTriangles } from "./triangles/local-triangles";
export { orientRows, rankNodes } from "./triangles/orientation";
export { countTriangles } from "./triangles/triangle-count";

/** The first address above the module's constants, where the engine's heap starts. */
export function heapStart(): usize {
  return __heap_base;
}
