// The first rows of a table, and the delimiter that parts them.
import { describe } from "../../common/describe";
import type { Head } from "../head";
import type { Output } from "../output";
import { isComment, isCount } from "../text/words";
import { CellSplitter, SPACES, widthOf } from "./cells";
import { findNamedColumns } from "./column-names";

/** A header stands within this many rows of the top. */
export const TOP_ROWS = 20;
/** In order of preference: names hold commas more often than semicolons, and tabs least. */
const DELIMITERS = ["\t", ";", "|", ","];
/** The rows that the delimiter is chosen by. */
const SCORED_ROWS = 40;

export interface Row {
  line: number;
  /** A later line, where a quoted cell holds a line break. */
  lastLine: number;
  cells: string[];
}

/** The places of the source and the target in a row. */
export type Columns = readonly [number, number];

export interface Table {
  head: Head;
  delimiter: string;
  /** The first rows, less those that are empty or comments. */
  rows: Row[];
  /** The comments above the first row. */
  comments: string[];
  /** The number of the `sep=` line, or 0. */
  sepLine: number;
  /** Names start with #, so a line that does is a row unless a space follows. */
  hasHashtags: boolean;
  /** Another delimiter that fits as well. */
  rival?: string;
}

type Frame = Pick<Table, "head" | "sepLine" | "hasHashtags">;

export function isTableComment(text: string, hasHashtags: boolean): boolean {
  return isComment(text) && !(hasHashtags && /^\s*#[^\s#]/.test(text));
}

function rowsOf({ head, sepLine, hasHashtags }: Frame, delimiter: string, most = Infinity): Row[] {
  const splitter = new CellSplitter(delimiter);
  const rows: Row[] = [];
  try {
    for (let i = sepLine; i < head.lines.length && rows.length < most; i++) {
      if (!splitter.isOpen && isTableComment(head.lines[i], hasHashtags)) continue;
      const cells = splitter.split(head.lines[i], i + 1);
      if (cells && widthOf(cells) > 0)
        rows.push({ line: splitter.rowLine, lastLine: i + 1, cells });
    }
  } catch {
    // The parser meets the same stray quote, and reports it.
  }
  return rows;
}

export function idsOf(rows: Row[], [u, v]: Columns): string[] {
  const ids: string[] = [];
  for (const { cells } of rows) ids.push(cells[u] ?? "", cells[v] ?? "");
  return ids;
}

/** The commonest width of the rows. Of two as common, the later, since titles come first. */
export function usualWidth(rows: Row[]): number {
  const counts = new Map<number, number>();
  let usual = 0;
  for (const { cells } of rows) {
    const count = (counts.get(cells.length) ?? 0) + 1;
    counts.set(cells.length, count);
    if (count >= (counts.get(usual) ?? 0)) usual = cells.length;
  }
  return usual;
}

/** How well a row's first two cells pass for ids. Spaces part many things, so they count least. */
function scoreRow(cells: string[], delimiter: string): number {
  const [u, v] = cells.filter((cell) => cell !== "");
  if (v === undefined) return 0;
  const base = delimiter === SPACES ? 0.4 : 1;
  if (isCount(u) && isCount(v)) return base + 1;
  // Cut at the comma of a third column: a decimal, or a list of attributes.
  const isThird = /\s\S+\s+[{["]/.test(u) || (/\s\S+\s+-?\d+$/.test(u) && /^\d/.test(v));
  if (delimiter === "," && isThird) return 0.2;
  const others = `${u}\n${v}`.replaceAll(delimiter, "");
  if (/[\t;|]|,(?! )/.test(others)) return 0.5 * base;
  return /[,"]/.test(others) ? 0.8 * base : base;
}

function scoreDelimiter(frame: Frame, delimiter: string): number {
  const rows = rowsOf(frame, delimiter, SCORED_ROWS);
  const sum = rows.reduce((total, { cells }) => total + scoreRow(cells, delimiter), 0);
  const width = usualWidth(rows);
  const hasHeader = rows.slice(0, TOP_ROWS).some(({ cells }) => {
    if (cells.length !== width) return false;
    return (findNamedColumns(cells)?.confidence ?? "possible") !== "possible";
  });
  return sum / (rows.length || 1) + (hasHeader ? 1 : 0);
}

function chooseDelimiter(frame: Frame): Pick<Table, "delimiter" | "rival"> {
  const { lines } = frame.head;
  const text = lines.filter((line) => !isTableComment(line, frame.hasHashtags)).join("\n");
  const present = DELIMITERS.filter((delimiter) => text.includes(delimiter));
  if (present.length === 0) return { delimiter: SPACES };
  if (present.length === 1 && !/ |\t\t/.test(text)) return { delimiter: present[0] };
  const [best, second] = [...present, SPACES]
    .map((delimiter) => ({ delimiter, score: scoreDelimiter(frame, delimiter) }))
    .sort((a, b) => b.score - a.score);
  const isClose = second.score > 0.9 * best.score;
  return { delimiter: best.delimiter, rival: isClose ? second.delimiter : undefined };
}

function hasHashtags({ lines, content }: Head): boolean {
  const pairCount = lines.filter((line) => /^#[^\s#][^\s,;|]*[\s,;|]+#[^\s#]/.test(line)).length;
  const hasTarget = content.some((line) => /^[^\s,;|]+[\s,;|]+#[^\s#]/.test(line));
  return hasTarget || pairCount > (content.length > 0 ? 1 : 0);
}

export function sampleTable(head: Head, given: string | undefined): Table {
  const firstFilled = head.lines.findIndex((line) => line.trim() !== "");
  const sep = /^"?sep=(.)"?[\s,;|]*$/i.exec(head.lines[firstFilled] ?? "")?.[1];
  const frame = { head, sepLine: sep ? firstFilled + 1 : 0, hasHashtags: hasHashtags(head) };
  const stated = given ?? sep;
  const { delimiter, rival } = stated
    ? { delimiter: stated, rival: undefined }
    : chooseDelimiter(frame);
  const rows = rowsOf(frame, delimiter);
  const comments = head.lines.slice(0, (rows[0]?.line ?? Infinity) - 1).filter(isComment);
  return { ...frame, delimiter, rival, rows, comments };
}

export function noteDelimiter({ delimiter, rival }: Table, output: Output): void {
  if (rival === undefined) return;
  output.note(
    `cells were parted at ${describe(delimiter)}, though ${describe(rival)} would part them too. ` +
      "If that is wrong, set the delimiter option",
  );
}

export function noteTitle(rows: Row[], output: Output): void {
  if (rows.length === 0) return;
  const lines =
    rows.length > 1 ? `lines ${rows[0].line} to ${rows.at(-1)?.line}` : `line ${rows[0].line}`;
  const title = describe(rows[0].cells.join(" ").trim());
  output.note(`${lines}: ${title} was skipped as a title. If it is data, use header: false`);
}
