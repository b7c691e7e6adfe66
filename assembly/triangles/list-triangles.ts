import { Span } from "../core/span";
import { Oriented } from "./orientation";

/** How far a listing has come: the next row, and the next entry of it. */
@unmanaged
export class ListCursor {
  row: u32;
  entry: u32;
}

/**
 * Writes triangles from `cursor` on, each as three ascending node indices, until there are at
 * least `wanted` or the rows are done. Returns their number, and moves the cursor.
 * `triples` has room for `wanted` and the longest row. `marks` holds n zeros.
 */
export function listTriangles(
  graph: Oriented,
  cursor: ListCursor,
  marks: Span<u8>,
  triples: Span<u32>,
  wanted: u32,
): u32 {
  const nodes = graph.nodes;
  let found: u32 = 0;
  while (cursor.row < graph.rowCount && found < wanted) {
    const row = graph.row(cursor.row).entries;
    const length = graph.row(cursor.row).length;
    const u = nodes[cursor.row];
    for (let i: u32 = 0; i < length; i++) marks[row[i]] = 1;
    for (; cursor.entry < length && found < wanted; cursor.entry++) {
      const rank = row[cursor.entry];
      const low = min(u, nodes[rank]);
      const high = max(u, nodes[rank]);
      const thirds = graph.row(rank).entries;
      for (let j: u32 = 0, stop = graph.row(rank).length; j < stop; j++) {
        if (marks[thirds[j]] === 0) continue;
        const w = nodes[thirds[j]];
        const triple = triples.from(3 * found++);
        triple[0] = min(low, w);
        triple[1] = max(low, min(high, w));
        triple[2] = max(high, w);
      }
    }
    for (let i: u32 = 0; i < length; i++) marks[row[i]] = 0;
    if (cursor.entry === length) {
      cursor.row++;
      cursor.entry = 0;
    }
  }
  return found;
}
