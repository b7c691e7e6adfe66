import {
  checkBoolean,
  checkChoice,
  checkInteger,
  checkOptions,
  wrongKind,
  wrongValue,
} from "../common/arguments";

export const FORMATS = [
  "edge-list",
  "adjacency-list",
  "matrix",
  "matrix-market",
  "metis",
  "dimacs",
  "pajek",
  "gml",
  "graphml",
  "gexf",
  "json",
] as const;

export type Format = (typeof FORMATS)[number];

export interface ReadOptions {
  /** Left out, it is told from the content and the file's name. */
  format?: Format;
  /** Whether a table's first row is a header or a line of counts, and so no edge. */
  header?: boolean;
  /** What parts the cells of a table. `" "` stands for any run of spaces and tabs. */
  delimiter?: string;
  /** The source and target columns of an edge table: names in its header, or positions from 0. */
  columns?: readonly [string | number, string | number];
  /** A label that `TextDecoder` knows. Left out, UTF-8, UTF-16 and Windows-1252 are told apart. */
  encoding?: string;
  /** Hears of each guess that could change a result, and of what was ignored. */
  onNote?: (note: string) => void;
  /** Gets the fraction read, from 0 to 1. A source of unknown size reports only its end. */
  onProgress?: (fraction: number) => void;
  /** Stops the reading, which then fails with the signal's reason. */
  signal?: AbortSignal;
}

export const READ_OPTIONS = [
  "format",
  "header",
  "delimiter",
  "columns",
  "encoding",
  "onNote",
  "onProgress",
  "signal",
] as const;

function checkDelimiter(delimiter: unknown): void {
  const expected = "one or more characters, with no quote or line break";
  if (typeof delimiter !== "string") throw wrongKind("delimiter", expected, delimiter);
  if (!/^[^"\r\n]+$/.test(delimiter)) throw wrongValue("delimiter", expected, delimiter);
}

function checkColumns(columns: unknown): void {
  const expected = "two different columns, each a name or a position from 0";
  if (!Array.isArray(columns)) throw wrongKind("columns", expected, columns);
  if (columns.length !== 2 || columns[0] === columns[1]) {
    throw wrongValue("columns", expected, columns);
  }
  for (const side of [0, 1]) {
    if (typeof columns[side] !== "string") checkInteger(`columns[${side}]`, columns[side], 0);
  }
}

function checkEncoding(encoding: unknown): void {
  const expected = 'the label of a text encoding, such as "utf-8" or "windows-1252"';
  if (typeof encoding !== "string") throw wrongKind("encoding", expected, encoding);
  try {
    new TextDecoder(encoding);
  } catch {
    throw wrongValue("encoding", expected, encoding);
  }
}

export function checkReadOptions(given: ReadOptions | undefined): ReadOptions {
  const options = checkOptions(given, READ_OPTIONS);
  const { format, header, delimiter, columns, encoding, signal } = options;
  if (format !== undefined) checkChoice("format", format, FORMATS);
  if (header !== undefined) checkBoolean("header", header);
  if (delimiter !== undefined) checkDelimiter(delimiter);
  if (columns !== undefined) checkColumns(columns);
  if (encoding !== undefined) checkEncoding(encoding);
  for (const name of ["onNote", "onProgress"] as const) {
    const callback = options[name];
    if (callback !== undefined && typeof callback !== "function") {
      throw wrongKind(name, "a function", callback);
    }
  }
  if (signal !== undefined && typeof signal?.throwIfAborted !== "function") {
    throw wrongKind("signal", "an AbortSignal", signal);
  }
  return options;
}
