import { Span } from "../core/span";
import { Oriented } from "./orientation";

/** Counts the triangles whose last node has a rank in the range. `marks` holds n zeros. */
export function countTriangles(begin: u32, end: u32, marks: Span<u8>, graph: Oriented): f64 {
  let total: u64 = 0;
  for (let u = begin; u < end; u++) {
    const row = graph.row(u);
    const length = graph.lengths[u];
    for (let i: u32 = 0; i < length; i++) marks[row[i]] = 1;
    for (let i: u32 = 0; i < length; i++) {
      const other = graph.row(row[i]);
      for (let j: u32 = 0, stop = graph.lengths[row[i]]; j < stop; j++) total += marks[other[j]];
    }
    for (let i: u32 = 0; i < length; i++) marks[row[i]] = 0;
  }
  return <f64>total;
}
