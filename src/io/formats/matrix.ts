// Dense adjacency matrices, with or without labels. A cell that is zero or empty is no edge.
import { formatCount } from "../../common/describe";
import { ParseError } from "../../common/errors";
import { unescapeFormula } from "../formula-escape";
import type { ReadOptions } from "../options";
import type { Output } from "../output";
import { CellSplitter, widthOf } from "../table/cells";
import { plainName } from "../table/column-names";
import { isTableComment, noteDelimiter, noteTitle, type Row, type Table } from "../table/table";
import type { LineParser } from "../text/lines";
import { cutShort, isNumber, parseNumber } from "../text/words";

const NO_EDGE = /^(?:|-|false)$/i;
const MISSING = /^(?:n\/?a|nan)$/i;
const EDGE = /^(?:true|x)$/i;

interface MatrixLayout {
  titles: Row[];
  header?: Row;
  /** The column labels, where there is a header. */
  labels: string[];
  hasRowLabels: boolean;
  body: Row[];
}

function isEntry(cell: string): boolean {
  return (
    isNumber(cell) || NO_EDGE.test(cell) || MISSING.test(cell) || /^(?:true|[+-]?inf)$/i.test(cell)
  );
}

/** NaN for a missing value. */
function entryOf(cell: string, line: number): number {
  if (cell === "0" || NO_EDGE.test(cell)) return 0;
  if (MISSING.test(cell)) return NaN;
  return EDGE.test(cell) ? 1 : parseNumber(cell, line);
}

/** R rewrites column labels as identifiers: 1 as X1 or V1, and "Jon Snow" as Jon.Snow. */
function isSameLabel(row: string, column: string | undefined): boolean {
  if (row === column || column === undefined) return row === column;
  const name = plainName(row);
  return name !== "" && [name, `x${name}`, `v${name}`].includes(plainName(column));
}

/** Whether the rows are labelled as the columns are, in any order. */
function sharesLabels(labels: string[], body: Row[]): boolean {
  const known = new Set(labels);
  // A row past the last label, such as one of totals, is for the parser to refuse.
  const firsts = body
    .slice(0, labels.length > 2 ? labels.length : undefined)
    .map(({ cells }) => cells[0]);
  if (new Set(firsts).size < firsts.length) return false;
  return firsts.every((label, i) => isSameLabel(label, labels[i]) || known.has(label));
}

/** Padding means nothing in a matrix, even within quotes. */
function trimmed(cells: string[]): string[] {
  return cells.map((cell) => cell.trim());
}

function layoutOf({ rows }: Table, stated: boolean | undefined): MatrixLayout {
  const all = rows.map((row) => ({ ...row, cells: trimmed(row.cells) }));
  const isTitle = ({ cells }: Row): boolean => widthOf(cells) === 1 && !isEntry(cells[0]);
  const titleCount =
    stated === false
      ? 0
      : Math.max(
          0,
          all.findIndex((row) => !isTitle(row)),
        );
  const titles = all.slice(0, titleCount);
  const [header, ...body] = all.slice(titleCount);
  const bare = { titles, labels: [], hasRowLabels: false, body: all.slice(titleCount) };
  if (!header || stated === false) return bare;

  const cells = header.cells.slice(0, widthOf(header.cells));
  const labelled = { titles, header, hasRowLabels: true, body };
  const lacksCorner =
    body.length > 0 && body.every((row) => widthOf(row.cells) === cells.length + 1);
  if (lacksCorner && cells[0] !== "") return { ...labelled, labels: cells };
  const hasTextRows = body.some((row) => !isEntry(row.cells[0]));
  const isNumbered = cells.length > 4 || !isNumber(cells[0]);
  const labels = cells.slice(1);
  const isDistinct = new Set(labels).size === labels.length;
  // Rows of entries alone are as many as the cells above them, and labelled rows one fewer.
  const isShared = isNumbered && isDistinct && sharesLabels(labels, body);
  if (hasTextRows || isShared || (cells[0] === "" && isDistinct && cells.length > 2)) {
    return { ...labelled, labels };
  }
  // The names that pandas gives to columns that have none.
  const isCounting =
    cells.length > 2 && cells.every((cell, k) => cell === String(k)) && body.length >= cells.length;
  if (stated || isCounting || !cells.every(isEntry)) {
    return { ...labelled, labels: cells, hasRowLabels: false };
  }
  return bare;
}

/** How sure it is that the table is a matrix, where it is more likely one than an edge list. */
export function judgeMatrix(table: Table, header?: boolean): "sure" | "likely" | undefined {
  const [first, last] = [table.rows[0], table.rows.at(-1)];
  if (!last || last === first || last.cells.length < 3) return undefined;
  const { labels, hasRowLabels, body } = layoutOf(table, header);
  const entries = body.map(({ cells }) => cells.slice(hasRowLabels ? 1 : 0));
  const width = labels.length || widthOf(entries[0]);
  const isFull = (row: string[]): boolean => row.length >= width && widthOf(row) <= width;
  if (hasRowLabels && Math.min(body.length, width) > 2 && sharesLabels(labels, body)) {
    const cells = entries.flat();
    if (cells.filter(isEntry).length > cells.length / 2) return width > 3 ? "sure" : "likely";
  }
  if (body.length < 2 || !entries.every((row) => isFull(row) && row.every(isEntry)))
    return undefined;

  const isBinary = entries.every((row) => row.every((cell) => [0, 1].includes(entryOf(cell, 0))));
  if (hasRowLabels)
    return sharesLabels(labels, body) || (isBinary && width > 3) ? "likely" : undefined;
  const isSquare = table.head.isWhole ? body.length === width : body.length <= width;
  const isHollow = entries.every((row, i) => i < width && entryOf(row[i], 0) === 0);
  const isMirrored = (row: string[], i: number): boolean =>
    entryOf(row[i], 0) === 1 && entries.every((other, k) => other[i] === row[k]);
  if (isSquare)
    return isBinary || isHollow || entries.every(isMirrored) || width >= 8 ? "likely" : undefined;
  return (isBinary && width > 3) || (isHollow && width >= 8) ? "likely" : undefined;
}

export class MatrixParser implements LineParser {
  private readonly splitter: CellSplitter;
  private readonly layout: MatrixLayout;
  private readonly skippedLine: number;
  private readonly labels: string[];
  private readonly width: number;
  /** The rows are other nodes than the columns. */
  private readonly isTwoMode: boolean;
  /** Zeros are left empty and rows have no labels, so an isolated node has a row of empty cells. */
  private readonly hasEmptyRows: boolean;
  private rowCount = 0;
  /** The entries above the diagonal less those below, each as a hash of its place. */
  private asymmetry = 0;

  constructor(
    private readonly table: Table,
    private readonly output: Output,
    { header: stated }: ReadOptions,
  ) {
    noteDelimiter(table, output);
    this.splitter = new CellSplitter(table.delimiter);
    this.layout = layoutOf(table, stated);
    const { titles, header, labels, hasRowLabels, body } = this.layout;
    noteTitle(titles, output);
    this.skippedLine = (header ?? titles.at(-1))?.lastLine ?? table.sepLine;
    this.labels = labels.map(unescapeFormula);
    this.width = labels.length || Math.max(0, ...body.map(({ cells }) => widthOf(cells)));
    this.hasEmptyRows =
      !hasRowLabels && body.some(({ cells }) => cells.slice(0, this.width).includes(""));
    this.isTwoMode = hasRowLabels && !sharesLabels(labels, body);
    if (this.isTwoMode) {
      output.note("the matrix labels its rows and columns differently, so each label is a node");
    }
    if (labels.includes("") || new Set(labels).size < labels.length) {
      throw new ParseError("each column of a matrix needs a label of its own", header?.line);
    }
    for (const label of this.labels) output.addNode(label);
  }

  readLine(text: string, line: number, ending: string): void {
    const { splitter, layout, table, width } = this;
    if (line <= this.skippedLine) return;
    if (!splitter.isOpen && isTableComment(text, table.hasHashtags)) return;
    const row = splitter.split(text, line, ending);
    if (!row) return;
    const cells = text.includes('"') ? trimmed(row) : row;
    const couldBeRow = this.hasEmptyRows && cells.length >= width && this.rowCount < width;
    if (widthOf(cells) === 0 && !couldBeRow) return;
    const label = layout.hasRowLabels ? cells.shift() : undefined;
    if (cells.length < width || widthOf(cells) > width) {
      const problem = `the matrix has ${formatCount(width)} columns, but this row has`;
      throw new ParseError(`${problem} ${formatCount(cells.length)}`, line);
    }
    this.readRow(label, cells, line);
  }

  end(line: number): void {
    const { output, width, rowCount } = this;
    this.splitter.end();
    if (this.isTwoMode) return;
    if (rowCount < width) throw cutShort("rows, one for each column", width, rowCount, line);
    if (this.asymmetry !== 0) output.noteDirections();
    if (this.labels.length === 0) output.addNodeRange(0, width);
  }

  private readRow(label: string | undefined, cells: string[], line: number): void {
    const { output, labels, width } = this;
    const row = this.rowCount++;
    if (row >= width && !this.isTwoMode) {
      const problem = `the matrix is not square: it has more rows than its ${formatCount(width)} columns`;
      throw new ParseError(problem, line);
    }
    if (label === "") throw new ParseError("the row has no label", line);
    const isInPlace = label === undefined || (!this.isTwoMode && isSameLabel(label, labels[row]));
    const u = isInPlace ? (labels[row] ?? row) : unescapeFormula(label);
    if (!isInPlace) output.addNode(u);
    for (let column = 0; column < width; column++) {
      const entry = entryOf(cells[column], line);
      if (Number.isNaN(entry)) output.note("missing values in the matrix were read as no edge");
      if (!entry) continue;
      if (entry !== 1) output.noteWeights();
      output.addEdge(u, labels[column] ?? column);
      const place = Math.imul(row * column + 1, 0x9e3779b1) ^ (row + column);
      this.asymmetry = (this.asymmetry + Math.sign(row - column) * place) | 0;
    }
  }
}
