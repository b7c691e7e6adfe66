import { Span } from "../core/span";
import { clearMarks, markBand } from "./band";
import { Oriented } from "./orientation";

/**
 * Counts the triangles whose last node lies in the bands of the range: O(m^1.5) in all.
 * The scratch holds rowCount + 1 zeros as marks, and then room for as many ranks.
 */
export function countTriangles(begin: u32, end: u32, marks: Span<u64>, graph: Oriented): f64 {
  const marked = changetype<Span<u32>>(marks.at(graph.rowCount + 1));
  let total: u64 = 0;
  for (let band = begin; band < end; band++) {
    const count = markBand(graph, band, marks, marked);
    for (let i: u32 = 0; i < count; i++) {
      const holders = marks[marked[i]];
      const row = graph.row(marked[i]);
      for (let entry = row.start, stop = row.end; entry < stop; entry += 16) {
        total +=
          popcnt(holders & marks[load<u32>(entry)]) +
          popcnt(holders & marks[load<u32>(entry, 4)]) +
          popcnt(holders & marks[load<u32>(entry, 8)]) +
          popcnt(holders & marks[load<u32>(entry, 12)]);
      }
    }
    clearMarks(marks, marked, count);
  }
  return <f64>total;
}
