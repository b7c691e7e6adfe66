// The results that are figures and tables.
import type { Rows } from "../analysis/analysis";
import { intervalChart } from "./charts";
import { definitions, element, message, table } from "./dom";
import { count, decimal, duration } from "./format";

export const SHOWN_ROW_COUNT = 10;

const FIGURES = {
  nodeCount: { label: "Nodes", format: count },
  edgeCount: { label: "Edges", format: count },
  maxDegree: { label: "Largest degree", format: count },
  wedgeCount: { label: "Wedges", format: count },
  triangleCount: { label: "Triangles", format: count },
  transitivity: { label: "Transitivity", format: decimal },
  averageClustering: { label: "Average clustering", format: decimal },
};

export function summaryFigures(rows: Rows<"summary">): Element {
  const entries = rows.map(({ figure, value, ms }) => {
    const { label, format } = FIGURES[figure];
    if (figure === "nodeCount") return [label, format(value), `loaded in ${duration(ms)}`];
    const isKnownOnLoading = ["edgeCount", "maxDegree", "wedgeCount"].includes(figure);
    return [label, format(value), ...(isKnownOnLoading ? [] : [`in ${duration(ms)}`])];
  });
  return definitions("dl.figures", entries);
}

export function estimateFigures(rows: Rows<"estimates">, width: number): Element {
  const blocks = rows.map((row) => {
    const { label, format } = FIGURES[row.figure];
    const error = row.error === "relative" ? `${100 * row.epsilon}%` : row.epsilon;
    return element(
      "div",
      element("h4", `${label}, within ${error}`),
      intervalChart(row, Math.min(width, 380)),
      definitions("dl", [
        ["Exact", `${format(row.exact)} in ${duration(row.exactMs)}`],
        ["Estimate", `${format(row.estimate)} in ${duration(row.ms)}`],
        ["Interval", `${format(row.low)} to ${format(row.high)}`],
        ["Samples", row.samples > 0 ? count(row.samples) : "none: counting was cheaper"],
      ]),
    );
  });
  return element("div.estimates", ...blocks);
}

export function nodeTable(rows: Rows<"topNodes">): Element {
  if (rows.length === 0) return message("No node has so many neighbours.");
  const cells = rows.map(({ id, degree, triangles, clustering }) => {
    return [String(id), count(degree), count(triangles), decimal(clustering)];
  });
  return table(["Node", "Degree", "Triangles", "Clustering"], cells, 1);
}

export function linkTable(rows: Rows<"missingLinks">): Element {
  if (rows.length === 0) return message("No unlinked pair has a neighbour in common.");
  const cells = rows.slice(0, SHOWN_ROW_COUNT).map(({ source, target, commonNeighbors, score }) => {
    return [String(source), String(target), count(commonNeighbors), decimal(score)];
  });
  return table(["Node", "Node", "In common", "Score"], cells, 2);
}
