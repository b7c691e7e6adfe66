// What data frames and spreadsheets make of ids: decimals, and words for a missing value.
import { describe } from "../../common/describe";
import type { IdList } from "../../graph/id-list";
import type { Head } from "../head";
import type { Output } from "../output";
import { fromUtf8 } from "../text/utf8";
import type { Columns, Row } from "./table";

export const INTEGER = /^-?\d+$/;
/** A line that starts with the result of a failed formula, and so is no comment. */
export const FORMULA_ERROR = /^\s*#(?:N\/A|NAME\?|(?:REF|VALUE|NUM|NULL|DIV\/0)!)[\s,;|]/;
const WHOLE_DECIMAL = /^-?\d+\.0$/;
/** Fewer rows say little of a column. */
const LEAST_TELLING_ROWS = 3;

/** Data frames write a column of integers as decimals once it has had a gap. */
export function hasDecimalColumn(body: Row[], columns: Columns): boolean {
  const isAll = (form: RegExp, column: number): boolean =>
    body.every(({ cells }) => !cells[column] || form.test(cells[column]));
  return (
    body.length >= LEAST_TELLING_ROWS &&
    columns.some((column) => body[0].cells[column] && isAll(WHOLE_DECIMAL, column)) &&
    columns.every((column) => isAll(WHOLE_DECIMAL, column) || isAll(INTEGER, column))
  );
}

export function asInteger(id: string): string {
  return WHOLE_DECIMAL.test(id) ? id.slice(0, -2) : id;
}

export function noteMixedNumbers(ids: string[], output: Output): void {
  const decimal = ids.find((id) => /^\d+\.0+$/.test(id));
  if (decimal && ids.some((id) => INTEGER.test(id))) {
    output.note(
      `ids are compared as text, so ${decimal.slice(0, 24)} is not the node ${Number(decimal)}`,
    );
  }
}

/** The words for a missing value, by their first two bytes and their length. */
const MISSING = new Map(
  ["NA", "N/A", "NaN", "nan", "NULL", "null", "#N/A", "\\N"].map((word) => [
    keyOf(word.charCodeAt(0), word.charCodeAt(1), word.length),
    word,
  ]),
);

function keyOf(first: number, second: number, length: number): number {
  return (first << 16) | (second << 8) | length;
}

/** Looks out for a name such as NA, which joins every row with a gap at one node. */
export class MissingNames {
  private found: string | undefined;
  private readonly quoted: Set<string>;

  constructor(
    { text }: Head,
    private readonly output: Output,
  ) {
    this.quoted = new Set([...MISSING.values()].filter((word) => text.includes(`"${word}"`)));
    output.onEdges = (ends: IdList): void => this.see(ends);
  }

  end(): void {
    this.output.flush();
    if (this.found === undefined) return;
    this.output.note(
      `${describe(this.found)} was read as a node. If it marks a missing value, take its rows out`,
    );
  }

  private see({ nameBytes, nameOffsets, nameCount }: IdList): void {
    for (let k = 0; k < nameCount && this.found === undefined; k++) {
      const start = nameOffsets[k];
      const length = nameOffsets[k + 1] - start;
      if (length > 4) continue;
      const word = MISSING.get(keyOf(nameBytes[start], nameBytes[start + 1], length));
      if (word === undefined || word !== fromUtf8(nameBytes.subarray(start, start + length)))
        continue;
      // In quotes, it is meant as a name.
      if (!this.quoted.has(word)) this.found = word;
    }
  }
}
