import { Csr, sizesToOffsets } from "../core/csr";
import { Span } from "../core/span";

/** Lists the nodes by falling degree, ties by index: a counting sort. `cursors` holds maxDegree + 1 zeros. */
export function orderByDegree(
  graph: Csr,
  maxDegree: u32,
  cursors: Span<u32>,
  nodes: Span<u32>,
): void {
  const offsets = graph.offsets;
  const nodeCount = graph.nodeCount;
  for (let v: u32 = 0; v < nodeCount; v++) cursors[maxDegree - (offsets[v + 1] - offsets[v])] += 1;
  sizesToOffsets(cursors, maxDegree + 1);
  for (let v: u32 = 0; v < nodeCount; v++) {
    const cursor = cursors.from(maxDegree - (offsets[v + 1] - offsets[v]));
    const place = cursor[0];
    cursor[0] = place + 1;
    nodes[place] = v;
  }
}
