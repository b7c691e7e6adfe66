// Adjacency lists, as NetworkX and Gephi write them: each row is a node and then its neighbours.
import { unescapeFormula } from "../formula-escape";
import type { ReadOptions } from "../options";
import type { Output } from "../output";
import { CellSplitter, SPACES, widthOf } from "../table/cells";
import { findNamedColumns } from "../table/column-names";
import { hasRelations } from "../table/end-columns";
import { isTableComment, noteDelimiter, type Table } from "../table/table";
import type { LineParser } from "../text/lines";
import { isCount, isNumber } from "../text/words";

/** A row such as `1: 2 3`. */
const LED_BY_COLON = /^(\s*[^\s:,;|"]+) ?:(?=\s|$)/;

function hasColons({ head: { content } }: Table): boolean {
  return content.length > 0 && content.every((line) => LED_BY_COLON.test(line));
}

/** The cells before a comment, which NetworkX allows at the end of a row. */
function idsOf(cells: string[], { delimiter }: Table): string[] {
  const comment = delimiter === SPACES ? cells.indexOf("#") : -1;
  return (comment < 0 ? cells : cells.slice(0, comment)).filter((cell) => cell !== "");
}

/** Rows of many lengths, each for another node, and with ids all of one kind. */
export function isAdjacencyList(table: Table): boolean {
  const { rows, comments } = table;
  if (hasColons(table)) return true;
  const named = rows.some(({ cells }) => findNamedColumns(cells)?.confidence === "certain");
  if (named || (rows[0] && findNamedColumns(rows[0].cells)?.confidence === "likely")) return false;
  const lists = rows.map(({ cells }) => idsOf(cells, table));
  const lengths = new Set(lists.map((ids) => ids.length));
  const isFromNetworkX = /^# GMT /.test(comments[1] ?? "");
  if (!isFromNetworkX && (lengths.size < 3 || Math.max(...lengths) < 4)) return false;
  if (rows.some(({ cells }) => cells.slice(0, widthOf(cells)).includes(""))) return false;
  if (new Set(lists.map((ids) => ids[0])).size < lists.length) return false;
  const ids = lists.flat();
  if (ids.every(isCount)) return true;
  // In SIF, a few relations stand between the nodes and their neighbours.
  const secondCount = new Set(lists.map((list) => list[1])).size;
  if (!isFromNetworkX && 2 * secondCount <= lists.length && hasRelations(rows)) return false;
  // The further columns of an edge list hold numbers and attributes, not other rows' nodes.
  const nodes = new Set(lists.flatMap((list) => list.slice(0, 2)));
  const further = lists.flatMap((list) => list.slice(2));
  return !ids.some(isNumber) && further.filter((id) => nodes.has(id)).length >= further.length / 4;
}

export class AdjacencyListParser implements LineParser {
  private readonly splitter: CellSplitter;
  private readonly skippedLine: number;
  private readonly hasColons: boolean;

  constructor(
    private readonly table: Table,
    private readonly output: Output,
    { header }: ReadOptions,
  ) {
    noteDelimiter(table, output);
    this.splitter = new CellSplitter(table.delimiter);
    this.hasColons = hasColons(table);
    const [first] = table.rows;
    const names = first?.cells.slice(0, 2).join() ?? "";
    const isHeader = /^(?:node|vertex|id|source),(?:neighbou?r|adjacent|friend|target)/i.test(
      names,
    );
    if (isHeader && header === undefined) {
      output.note(`line ${first.line} was read as a header. If it is data, use header: false`);
    }
    this.skippedLine = first && (header ?? isHeader) ? first.lastLine : table.sepLine;
  }

  readLine(text: string, line: number, ending: string): void {
    const { table, splitter, output } = this;
    if (line <= this.skippedLine) return;
    if (!splitter.isOpen && isTableComment(text, table.hasHashtags)) return;
    const row = this.hasColons ? text.replace(LED_BY_COLON, (_, u) => u + table.delimiter) : text;
    const ids = idsOf(splitter.split(row, line, ending) ?? [], table).map(unescapeFormula);
    if (ids.length > 0) output.addNode(ids[0]);
    for (let k = 1; k < ids.length; k++) output.addEdge(ids[0], ids[k]);
  }

  end(): void {
    this.splitter.end();
  }
}
