import { withWorkspace } from "../engine/local";
import { GraphBuilder } from "../graph/builder";
import { IdList } from "../graph/id-list";
import type { Block, Values } from "./block-codec";
import { idsOf } from "./id-lists";

/** Columns of triangles and perhaps of degrees, each to be taken `weight` times. */
export interface WeightedBlock extends Block {
  weight: number;
}

/** Nodes, each once and ascending if all are integers, with their triangles and degrees. */
export interface NodeSums extends WeightedBlock {
  columns: [Float64Array, Float64Array];
}

export const NO_SUMS: NodeSums = {
  ids: new IdList(),
  columns: [new Float64Array(0), new Float64Array(0)],
  weight: 1,
};

function addTo(sums: Float64Array, indices: Uint32Array, values: Values, weight: number): void {
  for (let i = 0; i < values.length; i++) sums[indices[i]] += weight * values[i];
}

/** Adds up the columns of `blocks` by node. */
export function sumByNode(blocks: WeightedBlock[]): NodeSums {
  return withWorkspace((workspace) => {
    const builder = new GraphBuilder(workspace);
    for (const { ids } of blocks) builder.addEdges(ids);
    const { numbering, indices } = builder.number();
    const { nodeCount } = numbering;
    const sums: NodeSums["columns"] = [new Float64Array(nodeCount), new Float64Array(nodeCount)];
    let start = 0;
    for (const { ids, columns, weight } of blocks) {
      const own = indices.subarray(start, start + ids.length);
      for (const [column, values] of columns.entries()) addTo(sums[column], own, values, weight);
      start += ids.length;
    }
    return { ids: idsOf(numbering), columns: sums, weight: 1 };
  });
}
