import * as Plot from "@observablehq/plot";
import type { Rows } from "../analysis/analysis";
import { message } from "./dom";

const ACCENT = "var(--accent)";
const SECOND = "var(--second)";

/** Degrees are pooled in this many bins for each doubling. */
const BINS_PER_DOUBLING = 2;

/** A logarithmic axis, ticked at powers of ten, or at 1, 2 and 5 times them if it is short. */
function logAxis(label: string, values: number[]): Plot.ScaleOptions {
  const least = Math.min(...values);
  const most = Math.max(2.5 * least, ...values);
  const ticks = Array.from({ length: 10 }, (_, power) => 10 ** power)
    .flatMap((tick) => (most < 80 * least ? [tick, 2 * tick, 5 * tick] : tick))
    .filter((tick) => tick >= least && tick <= most);
  const tickFormat = (tick: number): string =>
    tick.toLocaleString("en-US", { notation: "compact" });
  return { type: "log", label, domain: [least, most], ticks, tickFormat, inset: 6 };
}

function chart(ariaLabel: string, width: number, options: Plot.PlotOptions): Element {
  const margins = { marginTop: 28, marginBottom: 36, marginLeft: 42, marginRight: 12 };
  const style = { fontSize: "11.5px", fontFamily: "inherit", overflow: "visible" };
  return Plot.plot({ ariaLabel, width, height: 250, grid: true, style, ...margins, ...options });
}

export function degreeChart(all: Rows<"byDegree">, width: number): Element {
  const rows = all.filter(({ degree }) => degree > 0);
  if (rows.length === 0) return message("This network has no edge.");
  const [x, y] = [rows.map(({ degree }) => degree), rows.map(({ nodes }) => nodes)];
  return chart("The number of nodes against degree, on logarithmic axes", width, {
    x: logAxis("Degree", x),
    y: logAxis("Nodes", y),
    marks: [Plot.dot(rows, { x, y, r: 2.6, fill: ACCENT, fillOpacity: 0.7, tip: true })],
  });
}

/** The mean degree and mean coefficient of the nodes in each bin. */
function pooled(rows: Rows<"byDegree">): [number, number][] {
  const bins: { nodes: number; degrees: number; coefficients: number }[] = [];
  for (const { degree, nodes, meanClustering } of rows) {
    const index = Math.floor(BINS_PER_DOUBLING * Math.log2(degree));
    bins[index] ??= { nodes: 0, degrees: 0, coefficients: 0 };
    bins[index].nodes += nodes;
    bins[index].degrees += nodes * degree;
    bins[index].coefficients += nodes * meanClustering;
  }
  return Object.values(bins).map((bin) => [bin.degrees / bin.nodes, bin.coefficients / bin.nodes]);
}

/** An axis from 0, which keeps its height when every value is 0. */
function zeroAxis(label: string, values: number[]): Plot.ScaleOptions {
  const most = Math.max(...values);
  return { label, domain: [0, most || 1], nice: true, ticks: 5 };
}

/** An axis that reaches some way to each side of 1. */
function ratioAxis(label: string, values: number[]): Plot.ScaleOptions {
  const shown = [0.9, 1.1, ...values.filter(Number.isFinite)];
  return { label, domain: [Math.min(...shown), Math.max(...shown)], nice: true, ticks: 5 };
}

export function clusteringChart(all: Rows<"byDegree">, width: number): Element {
  const rows = all.filter(({ degree }) => degree > 1);
  if (rows.length === 0) return message("No node has two neighbours.");
  const [x, y] = [rows.map(({ degree }) => degree), rows.map((row) => row.meanClustering)];
  return chart("Mean clustering against degree", width, {
    x: logAxis("Degree", x),
    y: zeroAxis("Mean clustering", y),
    marks: [
      Plot.dot(rows, { x, y, r: 2.6, fill: ACCENT, fillOpacity: 0.55, tip: true }),
      Plot.line(pooled(rows), { stroke: SECOND, strokeWidth: 2, curve: "monotone-x" }),
    ],
  });
}

/** Draws the rich club's `coefficient`, or its `ratio` beside a rule at 1. */
export function clubChart(
  all: (Rows<"richClub">[number] & { ratio?: number })[],
  width: number,
): Element {
  // A logarithmic axis has no k = 0, and between two changes of the club there is nothing to draw.
  const rows = all.filter(
    ({ k, nodes }) => k === 1 || (k > 1 && (nodes < all[k - 1].nodes || k === all.length - 1)),
  );
  if (rows.length === 0) return message("Fewer than two nodes have a degree above 1.");
  const isRatio = "ratio" in rows[0];
  const [x, y] = [rows.map(({ k }) => k), rows.map((row) => row.ratio ?? row.coefficient)];
  const label = isRatio ? "Density over that of the rewired networks" : "Density";
  const curve = "step-after";
  return chart(`${label} of the rich club, against k`, width, {
    height: isRatio ? 208 : 250,
    x: logAxis("k", x),
    y: isRatio ? ratioAxis(label, y) : zeroAxis(label, y),
    marks: [
      Plot.areaY(rows, { x, y1: +isRatio, y2: y, curve, fill: ACCENT, fillOpacity: 0.14 }),
      isRatio ? Plot.ruleY([1], { stroke: SECOND, strokeDasharray: "4 3" }) : null,
      Plot.line(rows, { x, y, curve, stroke: ACCENT, strokeWidth: 2 }),
      Plot.tip(rows, Plot.pointerX({ x, y, channels: { "Nodes in the club": "nodes" } })),
    ],
  });
}

/** The estimate on its interval, with a tick at the exact value. */
export function intervalChart(row: Rows<"estimates">[number], width: number): Element {
  const { exact, estimate, low, high } = row;
  const [least, most] = [Math.min(low, exact), Math.max(high, exact)];
  const margin = (most - least) / 4 || 1;
  return Plot.plot({
    ariaLabel: `The interval ${low <= exact && exact <= high ? "holds" : "misses"} the exact value`,
    width,
    height: 46,
    marginTop: 16,
    x: { domain: [least - margin, most + margin], axis: null },
    marks: [
      Plot.ruleY([row], {
        y: null,
        x1: low,
        x2: high,
        stroke: ACCENT,
        strokeOpacity: 0.25,
        strokeWidth: 14,
      }),
      Plot.tickX([exact], { stroke: SECOND, strokeWidth: 2, insetBottom: 2, insetTop: 2 }),
      Plot.textX([exact], { text: () => "exact", fill: SECOND, dy: -21, fontSize: 11 }),
      Plot.dotX([estimate], { r: 4.5, fill: ACCENT }),
    ],
  });
}
