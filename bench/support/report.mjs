// Results as Markdown, ready for docs/.
import { availableParallelism, cpus, type } from "node:os";

export function machine() {
  return `${cpus()[0]?.model.trim()}, ${availableParallelism()} cores, ${type()}, Node ${process.version}`;
}

/** Three significant digits, or the whole of a large number. A missing figure is a dash. */
export function figure(value) {
  if (typeof value === "string") return value;
  if (!Number.isFinite(value)) return "–";
  const digits =
    Math.abs(value) >= 1000 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 3 };
  return value.toLocaleString("en-US", digits);
}

export const times = (ratio) => (Number.isFinite(ratio) ? `${figure(ratio)}×` : "–");

export function printTable(title, header, rows) {
  const line = (cells) => `| ${cells.map(figure).join(" | ")} |`;
  const rule = line(header.map((_, column) => (column === 0 ? "---" : "---:")));
  console.log(["", `### ${title}`, "", line(header), rule, ...rows.map(line)].join("\n"));
}
