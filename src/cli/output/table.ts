// Aligned columns for a terminal.
import { escapeControls } from "../../common/describe";
import { print } from "./stdout";
import type { Batches, Cell } from "./types";

/** Widths are worked out for this many rows at a time, and never shrink. */
const PAGE_ROWS = 4096;
/** One long name must not push every other row's figures off the screen. */
const WIDEST_COLUMN = 40;
const SIGNIFICANT_DIGITS = 6;

const DOUBLE_WIDTH = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{EPres}]/gu;

function widthOf(text: string): number {
  return [...text.replace(/\p{M}/gu, "").replace(DOUBLE_WIDTH, "..")].length;
}

/** A number for people: an integer in full, and any other to six digits. */
export function formatNumber(value: number): string {
  const isLarge = Math.abs(value) >= 10 ** SIGNIFICANT_DIGITS;
  return String(isLarge ? Math.round(value) : Number(value.toPrecision(SIGNIFICANT_DIGITS)));
}

function textOf(cell: Cell): string {
  return typeof cell === "number" ? formatNumber(cell) : escapeControls(String(cell));
}

export async function printTable(names: string[], batches: Batches): Promise<void> {
  const widths = names.map(() => 0);
  const isNumeric = names.map(() => false);
  let page = [names];

  const printPage = (): Promise<void> => {
    for (const row of page) {
      row.forEach((text, column) => {
        widths[column] = Math.max(widths[column], Math.min(widthOf(text), WIDEST_COLUMN));
      });
    }
    const lines = page.map((row) => {
      const cells = row.map((text, column) => {
        const padding = " ".repeat(Math.max(0, widths[column] - widthOf(text)));
        return isNumeric[column] ? padding + text : text + padding;
      });
      return `${cells.join("  ").trimEnd()}\n`;
    });
    page = [];
    return print(lines.join(""));
  };

  for await (const { length, columns } of batches) {
    for (let row = 0; row < length; row++) {
      const cells = columns.map((cellAt) => cellAt(row));
      cells.forEach((cell, column) => {
        isNumeric[column] ||= typeof cell === "number";
      });
      if (page.push(cells.map(textOf)) === PAGE_ROWS) await printPage();
    }
  }
  await printPage();
}
