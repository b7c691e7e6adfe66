// The node iterator, on 64 rows at a time. A band of rows marks its entries: bit k of marks[w] says
// that row k of the band holds w. For an edge vw, the bits of marks[v] & marks[w] are then the rows
// that close a triangle with it. So row v is read once for the band, not once for each row that holds v.
import { Span } from "../core/span";
import { Oriented } from "./orientation";

/** The rows in one unit of a job. `src/metrics/orientation.ts` has the same number. */
export const BAND_ROWS: u32 = 64;

/** Marks the entries of a band, lists each once in `marked`, and returns their number. */
export function markBand(graph: Oriented, band: u32, marks: Span<u64>, marked: Span<u32>): u32 {
  const last = min(BAND_ROWS * (band + 1), graph.rowCount);
  let count: u32 = 0;
  for (let u = BAND_ROWS * band; u < last; u++) {
    const bit = (<u64>1) << u;
    for (let entry = graph.row(u).start, end = graph.row(u).end; entry < end; entry += 4) {
      const v = load<u32>(entry);
      const old = marks[v];
      marks[v] = old | bit;
      marked[count] = v;
      count += u32(old === 0);
    }
  }
  return count;
}

export function clearMarks(marks: Span<u64>, marked: Span<u32>, count: u32): void {
  for (let i: u32 = 0; i < count; i++) marks[marked[i]] = 0;
}
