import { times } from "./report.mjs";

const LABEL_WIDTH = 150;
const PANEL_WIDTH = 235;
const BAR_WIDTH = 175;
const ROW_HEIGHT = 24;
const TOP = 46;

/** An SVG of bars: a row for each of `names`, and a panel for each `{ title, peer, ratios }`. */
export function ratioChart(names, panels) {
  const width = LABEL_WIDTH + PANEL_WIDTH * panels.length;
  const height = TOP + ROW_HEIGHT * names.length + 24;
  const text = (x, y, content, more = "") => `<text x="${x}" y="${y}" ${more}>${content}</text>`;
  const parts = names.map((name, row) =>
    text(LABEL_WIDTH - 10, TOP + ROW_HEIGHT * row + 13, name, 'text-anchor="end"'),
  );
  panels.forEach(({ title, peer, ratios }, panel) => {
    const left = LABEL_WIDTH + PANEL_WIDTH * panel;
    const unit = BAR_WIDTH / Math.max(...ratios);
    parts.push(
      text(left, 18, title, 'font-weight="bold"'),
      text(left, 34, `times as fast as ${peer}`),
    );
    ratios.forEach((ratio, row) => {
      const [y, length] = [TOP + ROW_HEIGHT * row, Math.round(unit * ratio)];
      parts.push(`<rect x="${left}" y="${y}" width="${length}" height="17" fill="#3b6fd4"/>`);
      parts.push(text(left + length + 5, y + 13, times(ratio)));
    });
    const even = Math.round(left + unit);
    parts.push(`<path d="M${even} ${TOP - 4}V${height - 24}" stroke="#222" stroke-dasharray="3"/>`);
    parts.push(text(even, height - 10, peer, 'text-anchor="middle"'));
  });
  const size = `width="${width}" height="${height}" viewBox="0 0 ${width} ${height}"`;
  const head = `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="sans-serif" font-size="12" fill="#222">`;
  return [
    head,
    "<title>Speed against native libraries</title>",
    '<rect width="100%" height="100%" fill="#fff"/>',
    ...parts,
    "</svg>\n",
  ].join("\n");
}
