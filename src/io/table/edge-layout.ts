// Tells an edge table's title, header and columns from its first rows.
import { describe } from "../../common/describe";
import { ParseError } from "../../common/errors";
import type { ReadOptions } from "../options";
import type { Output } from "../output";
import { isCount, isNumber } from "../text/words";
import { CellSplitter, SPACES, widthOf } from "./cells";
import { findNamedColumns, plainName } from "./column-names";
import { areNumbers, chooseAmongPairs, defaultColumns, judgeRowNames } from "./end-columns";
import {
  type Columns,
  idsOf,
  noteTitle,
  type Row,
  type Table,
  TOP_ROWS,
  usualWidth,
} from "./table";

export interface EdgeLayout {
  /** The row of column names. Its line is 0 if it stands in a comment. */
  header?: Row;
  /** The sampled rows below it. */
  body: Row[];
  /** Lines up to this one hold no edge. */
  skippedLine: number;
  columns: Columns;
  /** The columns were chosen by the caller, or by names that leave no doubt. */
  isSure: boolean;
}

/** Where the body starts among the rows, and what is known of the row above. */
type Top = { bodyStart: number; header?: Row; columns?: Columns; isSure?: boolean };

/** The rows below `index`, less those that repeat it. */
function rowsBelow(rows: Row[], index: number): Row[] {
  const text = rows[index].cells.join();
  return rows.slice(index + 1).filter(({ cells }) => cells.join() !== text);
}

/** A name without its number or letter: user7 and user12 have one shape, as have "Node A" and "Node B". */
function shapeOf(name: string): string {
  return name.replace(/\d+/g, "0").replace(/(?<![\p{L}])\p{L}$/u, "a");
}

/** How many of a row's two ids are like an id of `body`. */
function likeCount(row: Row, body: Row[], columns: Columns, key = shapeOf): number {
  const keys = new Set(idsOf(body, columns).map(key));
  return idsOf([row], columns).filter((id) => keys.has(key(id))).length;
}

function noteHeader({ line, cells }: Row, output: Output): void {
  const text = describe(cells.join(" "));
  output.note(`line ${line}: ${text} was read as a header. If it is an edge, use header: false`);
}

function noteEdge({ line, cells }: Row, output: Output): void {
  const text = describe(cells.join(" "));
  output.note(`line ${line}: ${text} was read as an edge. If it is a header, use header: true`);
}

/** Whether either of a row's first two cells stands in another row of the head. */
function recurs({ head }: Table, row: Row, body: Row[]): boolean {
  if (likeCount(row, body, [0, 1], String) > 0) return true;
  const own = head.lines[row.line - 1];
  const ids = row.cells.slice(0, 2);
  // The head is longer than the sample, and its last line may be cut.
  return head.text
    .split(/\r\n?|\n/)
    .slice(head.lines.length, -1)
    .some((line) => line !== own && line.split(/[\s,;|"]+/, 2).some((id) => ids.includes(id)));
}

/** Whether names such as node1 and node2 are a header, though the ids below look the same. */
function isLookalikeHeader(table: Table, row: Row, body: Row[]): boolean {
  const ids = idsOf(body, [0, 1]);
  const othersRecur = !table.head.isWhole || new Set(ids).size < ids.length;
  return othersRecur && !row.cells.some(isNumber) && !recurs(table, row, body);
}

/** Whether the first row is 0,1 or 0,1,2, as pandas names columns, and meets no other edge. */
function mayBeNumberedHeader(table: Table): boolean {
  const [row, ...body] = table.rows;
  const isCounting = row.cells.length > 1 && row.cells.every((cell, k) => cell === String(k));
  return table.delimiter === "," && isCounting && body.length > 0 && !recurs(table, row, body);
}

/** The last comment as a row of names, if it has a cell for each column. */
function commentedHeader({ comments, delimiter, rows }: Table): Row | undefined {
  const comment = comments.at(-1) ?? "";
  const cells = [comment.replace(/^[\s#%]+/, ""), comment]
    .map((text) => new CellSplitter(delimiter).split(text, 0))
    .find((split) => split?.length === usualWidth(rows));
  return cells && { line: 0, lastLine: 0, cells };
}

function findChosenHeader(table: Table, chosen: readonly (string | number)[]): Top {
  const commented = commentedHeader(table);
  const candidates = [...table.rows.slice(0, TOP_ROWS), ...(commented ? [commented] : [])];
  for (const key of [(name: string) => name, (name: string) => name.trim().toLowerCase()]) {
    for (const header of candidates) {
      const names = header.cells.map(key);
      const [u, v] = chosen.map((name) =>
        typeof name === "number" ? name : names.indexOf(key(name)),
      );
      if (u < 0 || v < 0 || u === v) continue;
      return { bodyStart: table.rows.indexOf(header) + 1, header, columns: [u, v], isSure: true };
    }
  }
  const top = table.rows.find(({ cells }) => widthOf(cells) > 1) ?? table.rows[0];
  throw new ParseError(
    `no header has the columns ${chosen.map(describe).join(" and ")}. The first row holds ` +
      top.cells.slice(0, 12).map(describe).join(", "),
    top.line,
  );
}

/** A row whose names mark the source and the target, with nothing but titles above it. */
function findNamedHeader(table: Table, isStated: boolean, output: Output): Top | undefined {
  const { rows, delimiter } = table;
  const width = usualWidth(rows);
  let fullCount = 0;
  for (const [index, header] of rows.slice(0, TOP_ROWS).entries()) {
    const { cells } = header;
    // A title in plain words is cut at its spaces too.
    const isProse = delimiter === SPACES && cells.length > width + (index > 0 ? 1 : 0);
    const named = isProse && rows.length > 1 ? undefined : findNamedColumns(cells);
    if (named) {
      const { confidence } = named;
      const body = rowsBelow(rows, index);
      const chosen = chooseAmongPairs(header, body, named);
      const columns = chosen ?? named.columns;
      const isLeading = Math.max(...columns) === 1;
      const isSure = !chosen && (confidence !== "possible" || isLeading);
      const top = { bodyStart: index + 1, header, columns, isSure };
      if (confidence === "certain" || (isStated && fullCount === 0)) return top;
      if (confidence === "likely" && likeCount(header, body, columns, String) < 2) return top;
      const isOverNumbers = areNumbers(idsOf(body, columns));
      const isOnTop = fullCount === 0 || isOverNumbers || confidence === "likely";
      const isApart =
        likeCount(header, body, columns) === 0 ||
        (isLeading && fullCount === 0 && isLookalikeHeader(table, header, body));
      if (isOnTop && body.length > 0 && isApart) {
        if (!isOverNumbers) noteHeader(header, output);
        return top;
      }
    }
    // Lines such as "Exported,2024-05-01" may stand above a header, but not many, nor edges.
    if (cells.length === width && widthOf(cells) > 1 && cells.every((cell) => cell !== "")) {
      const isMet = likeCount(header, rows.slice(index + 1), [0, 1], String) > 0;
      if (++fullCount > 5 || isMet || areNumbers(cells.slice(0, 2))) return undefined;
    }
  }
  return undefined;
}

function countTitles({ rows, delimiter }: Table): number {
  const width = usualWidth(rows);
  const isTitle = ({ cells }: Row, index: number): boolean => {
    const filled = cells.filter((cell) => cell !== "");
    const below = rows.slice(index + 1);
    if (index >= TOP_ROWS || below.length === 0 || filled.every(isNumber)) return false;
    const ids = new Set(below.flatMap((row) => row.cells.slice(0, 2)));
    if (filled.slice(0, 2).some((cell) => !isNumber(cell) && ids.has(cell))) return false;
    const isOverNumbers = areNumbers(idsOf(below.slice(-below.length / 2), [0, 1]));
    // One word over names is more likely an edge that lacks an end.
    if (filled.length === 1)
      return isOverNumbers || /\s/.test(filled[0]) || below[0].line > rows[index].line + 1;
    if (cells.length === width || areNumbers(cells.slice(0, 2))) return false;
    if (isOverNumbers) return !areNumbers(idsOf([below[0]], [0, 1])) || delimiter === SPACES;
    return delimiter === SPACES && width === 2 && !isNumber(cells[2]) && !/^[{#]/.test(cells[2]);
  };
  return rows.findIndex((row, index) => !isTitle(row, index));
}

/** Whether the row differs in kind from those below it, as a header does. */
function standsOut(row: Row, body: Row[], columns: Columns): boolean {
  if (body.length === 0 || likeCount(row, body, columns, String) > 0) return false;
  const ids = idsOf([row], columns);
  if (areNumbers(idsOf(body, columns))) return !ids.some(isNumber);
  // The names that pandas gives to columns that have none.
  if (ids.join() === "0,1") return !idsOf(body, columns).some(isCount);
  if (ids.some(isNumber)) return false;
  if (ids.every((id) => GENERIC_NAME.test(plainName(id)))) return true;
  return row.cells.some((cell, column) => {
    const below = body.map(({ cells }) => cells[column] ?? "").filter((value) => value !== "");
    return (
      /\p{L}/u.test(cell) && !/^(?:nan?|null)$/i.test(cell) && !isNumber(cell) && areNumbers(below)
    );
  });
}

const GENERIC_NAME =
  /^(?:node|vertex|id|name|label|user|person|friend|actor|author|coauthor|character|member|group|item|movie|source|target|neighbou?r|employee|manager)(?:id|name)?s?$/;

function guessTop(
  table: Table,
  { header: stated, columns: given }: ReadOptions,
  output: Output,
): Top {
  const { rows } = table;
  const index = countTitles(table);
  const row = rows[index];
  const asHeader = { bodyStart: index + 1, header: row };
  const commented = commentedHeader(table);
  const named = commented && findNamedColumns(commented.cells);
  if (named && named.confidence !== "possible") {
    const chosen = chooseAmongPairs(commented, rows.slice(index), named);
    const columns = chosen ?? named.columns;
    return { bodyStart: index, header: commented, columns, isSure: !chosen };
  }
  if (stated) return asHeader;

  const body = rowsBelow(rows, index);
  const columns = (given as Columns | undefined) ?? defaultColumns(body);
  const hasCorner = row.cells[0] === "" && body.length > 0 && body.every(({ cells }) => cells[0]);
  if ((hasCorner && widthOf(row.cells) > 2) || standsOut(row, body, columns)) {
    noteHeader(row, output);
    return asHeader;
  }
  const isApart =
    (body.length > 0 && likeCount(row, body, columns) === 0) ||
    (findNamedColumns(row.cells) && !recurs(table, row, body));
  const isNamed = widthOf(row.cells) > 1 && !areNumbers(idsOf([row], columns));
  if ((isApart && isNamed) || mayBeNumberedHeader(table)) noteEdge(row, output);
  return { bodyStart: index };
}

function findTop(table: Table, options: ReadOptions, output: Output): Top {
  const { header, columns } = options;
  if (table.rows.length === 0) return { bodyStart: 0 };
  if (columns?.some((column) => typeof column === "string"))
    return findChosenHeader(table, columns);
  const startsWithIntegers = table.rows.slice(0, 2).every(({ cells }) => cells.every(isCount));
  if (header === false) return { bodyStart: 0 };
  if (startsWithIntegers && !header && table.comments.length === 0) {
    if (mayBeNumberedHeader(table)) noteEdge(table.rows[0], output);
    return { bodyStart: 0 };
  }
  return findNamedHeader(table, header === true, output) ?? guessTop(table, options, output);
}

export function findEdgeLayout(table: Table, options: ReadOptions, output: Output): EdgeLayout {
  const { rows, sepLine } = table;
  const top = findTop(table, options, output);
  // Markdown and database shells rule a line under the header.
  const isRuled =
    top.header && rows[top.bodyStart]?.cells.every((cell) => /^(?::?[-=+]{2,}:?)?$/.test(cell));
  const bodyStart = top.bodyStart + (isRuled ? 1 : 0);
  const body = rows.slice(bodyStart);
  noteTitle(rows.slice(0, top.bodyStart - (top.header?.line ? 1 : 0)), output);

  let { header, columns } = top;
  const rowNames = header && judgeRowNames(table, header, body, columns);
  if (header && rowNames) {
    header = { ...header, cells: ["", ...header.cells] };
    columns &&= [columns[0] + 1, columns[1] + 1];
  }
  const given = options.columns?.every((column) => typeof column === "number");
  if (given) columns = options.columns as Columns;
  if (!columns && /^id,(?:label|name)\b/.test(header?.cells.map(plainName).join() ?? "")) {
    throw new ParseError(
      "this is a table of nodes, with no source and target. Read the table of edges, or set the columns option",
      header?.line,
    );
  }
  return {
    header,
    body,
    skippedLine: rows[bodyStart - 1]?.lastLine ?? sepLine,
    columns: columns ?? defaultColumns(body, header),
    isSure: Boolean(given || (top.isSure && (options.columns || rowNames !== "likely"))),
  };
}
