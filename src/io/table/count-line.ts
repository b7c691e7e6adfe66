import { describe } from "../../common/describe";
import type { IdList } from "../../graph/id-list";
import type { Output } from "../output";
import { isCount } from "../text/words";
import { widthOf } from "./cells";
import { type Row, usualWidth } from "./table";

/** In a file with fewer edges, a first edge passes for the counts by chance too often. */
const LEAST_TELLING_EDGES = 8;

/**
 * A first row that may give the numbers of nodes and edges: `n m`, `n n m`, or `n` and perhaps `m`
 * on lines of their own. Where it may as well be an edge, only the whole file can tell, so it is
 * held back to the end.
 */
export class CountLine {
  private least = Infinity;
  private most = -1;

  private constructor(
    /** The last line that the counts take. */
    readonly lastLine: number,
    private readonly row: Row,
    private readonly edgeCount: number | undefined,
    /** The row is no edge, whatever follows. */
    private readonly isSure: boolean,
    private readonly output: Output,
  ) {
    output.onEdges = (ends: IdList): void => this.see(ends.tokens.subarray(0, ends.length));
  }

  /** `isStated` says that the first row is no edge. `isWhole` says that there are no more rows. */
  static find(
    rows: Row[],
    isWhole: boolean,
    isStated: boolean,
    output: Output,
  ): CountLine | undefined {
    const [first, second] = rows;
    if (!second) return undefined;
    const isStacked = widthOf(first.cells) === 1 && widthOf(second.cells) === 1;
    const cells = (isStacked ? [...first.cells, ...second.cells] : first.cells).filter(Boolean);
    const body = rows.slice(isStacked ? 2 : 1);
    const ids = body.flatMap((row) => row.cells.slice(0, 2));
    if (cells.length > 3 || !cells.every(isCount) || !ids.every(isCount)) return undefined;

    const counts = cells.map(Number);
    const nodeCount = counts[0];
    const edgeCount = counts[counts.length === 3 && counts[1] === nodeCount ? 2 : 1];
    const most = Math.max(...ids.map(Number));
    if (most > nodeCount || body.length === 0) return undefined;
    const isNarrow = isStacked || counts.length === 1;
    const isSure = isStated || isNarrow;
    if (!isStated) {
      if (counts.length === 1 ? isWhole && nodeCount > most + 1 : edgeCount < body.length)
        return undefined;
      if (isWhole && counts.length > 1 && edgeCount !== body.length) {
        if (edgeCount > nodeCount && counts.length <= usualWidth(body)) noteAsEdge(first, output);
        return undefined;
      }
      const isLikeAnEdge =
        counts.length === usualWidth(body) && edgeCount <= most && nodeCount !== edgeCount;
      if (isWhole && !isSure && isLikeAnEdge && body.length < LEAST_TELLING_EDGES) {
        noteAsEdge(first, output);
        return undefined;
      }
    }
    return new CountLine((isStacked ? second : first).line, first, edgeCount, isSure, output);
  }

  end(): void {
    const { row, output, edgeCount } = this;
    output.flush();
    const nodeCount = Number(row.cells.find(Boolean));
    const first = this.least === 0 ? 0 : 1;
    const holdsAll = this.most < first + nodeCount;
    if (!this.isSure && !(holdsAll && edgeCount === output.edgeCount)) {
      if (holdsAll && Number(edgeCount) > nodeCount) noteAsEdge(row, output);
      output.addEdge(row.cells[0], row.cells[1]);
      return;
    }
    output.note(
      `line ${row.line}: ${describe(row.cells.join(" "))} was read as a line of counts. ` +
        "If it is an edge, use header: false",
    );
    output.compareCount("edges", edgeCount ?? output.edgeCount, output.edgeCount);
    output.statedNodeCount = nodeCount;
    if (holdsAll) output.addNodeRange(first, nodeCount);
  }

  private see(tokens: Uint32Array): void {
    for (const token of tokens) {
      this.least = Math.min(this.least, token);
      this.most = Math.max(this.most, token);
    }
  }
}

function noteAsEdge({ line, cells }: Row, output: Output): void {
  output.note(
    `line ${line}: ${describe(cells.join(" "))} was read as an edge. ` +
      "If it is a line of counts, use header: true",
  );
}
