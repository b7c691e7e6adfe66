// A spreadsheet runs a CSV cell such as =1+1 as a formula, unless an apostrophe leads it.

/** Names that already start with apostrophes match too, which keeps the escape reversible. */
const FORMULA = /^'*(?:[\t\r\n]|\s*[=+\-@])/;
const NEGATIVE_NUMBER = /^'*-(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

function needsEscape(name: string): boolean {
  return FORMULA.test(name) && !NEGATIVE_NUMBER.test(name);
}

/** Puts an apostrophe before a name that a spreadsheet would run. Numbers are left alone. */
export function escapeFormula(name: string): string {
  return needsEscape(name) ? `'${name}` : name;
}

/** The inverse of `escapeFormula`. */
export function unescapeFormula(cell: string): string {
  return cell[0] === "'" && needsEscape(cell) ? cell.slice(1) : cell;
}
