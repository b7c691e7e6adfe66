// Where a network comes from.
import { type Graph, generateClustered, generateGnp, generateRmat } from "triadic";
import { type Format, readGraph } from "triadic/io";

export interface Recipe {
  model: "clustered" | "rmat" | "gnp";
  nodeCount: number;
  edgesPerNode: number;
  seed: number;
}

export type Source = { file: File; format?: Format } | Recipe;

function generate({ model, nodeCount, edgesPerNode, seed }: Recipe): Graph {
  if (model === "clustered") {
    return generateClustered({ nodeCount, edgesPerNode, closures: edgesPerNode, seed });
  }
  if (model === "rmat") {
    const scale = Math.round(Math.log2(nodeCount));
    return generateRmat({ scale, edgeFactor: edgesPerNode, seed });
  }
  const probability = Math.min(1, (2 * edgesPerNode) / (nodeCount - 1));
  return generateGnp({ nodeCount, probability, seed });
}

export async function graphFrom(
  source: Source,
  listeners: { onNote(note: string): void; onProgress(fraction: number): void },
): Promise<Graph> {
  if ("model" in source) return generate(source);
  return readGraph(source.file, { format: source.format, ...listeners });
}
