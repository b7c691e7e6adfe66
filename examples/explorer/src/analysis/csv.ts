export type Row = Record<string, string | number | boolean>;

function cellOf(value: Row[string]): string {
  if (typeof value !== "string") return Number.isNaN(value) ? "" : String(value);
  // A spreadsheet would run such a name as a formula. triadic's reader takes the apostrophe off.
  const isFormula = /^'*([\t\r\n]|\s*[=+@-])/.test(value);
  const isNegativeNumber = /^'*-(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(value);
  const text = isFormula && !isNegativeNumber ? `'${value}` : value;
  return /[",\r\n]|^[\s#%]|\s$/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** The rows under a header of their keys. The byte-order mark tells Excel that it is UTF-8. */
export function csvOf(rows: Row[]): Blob {
  const lines = [Object.keys(rows[0] ?? {}), ...rows.map(Object.values)];
  const text = lines.map((cells) => `${cells.map(cellOf).join(",")}\r\n`).join("");
  return new Blob(["\uFEFF", text], { type: "text/csv" });
}
