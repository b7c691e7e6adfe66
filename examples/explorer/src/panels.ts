// The cards, and their controls.
import type { Score } from "triadic";
import type { Network } from "./network";
import { Panel } from "./panel";
import { clubChart, clusteringChart, degreeChart } from "./view/charts";
import { byId } from "./view/dom";
import {
  estimateFigures,
  linkTable,
  nodeTable,
  SHOWN_ROW_COUNT,
  summaryFigures,
} from "./view/results";

/** The download holds this many links, which take hardly longer to find than ten. */
const LINK_COUNT = 1000;
/** Rewired networks × edges: what takes a few seconds, and so may start unasked. */
const REWIRING_BUDGET = 8e6;

/** Makes a slider step through `values`, and returns a function that reads it. */
function slider(id: string, values: number[], initial: number): () => number {
  const input = byId(id);
  Object.assign(input, { max: values.length - 1, value: values.indexOf(initial) });
  const read = (): number => values[input.valueAsNumber];
  const label = (): void => {
    byId(`${id}-value`).textContent = String(read());
    input.setAttribute("aria-valuetext", String(read()));
  };
  input.addEventListener("input", label);
  label();
  return read;
}

const epsilon = slider("epsilon", [0.001, 0.002, 0.005, 0.01, 0.02, 0.05, 0.1, 0.2], 0.02);
const delta = slider("delta", [0.0001, 0.001, 0.01, 0.05, 0.1, 0.2], 0.01);
const minDegree = byId("min-degree");
const nullModels = byId("null-models");
const none = (): [] => [];

const estimates = new Panel({
  id: "estimates",
  question: "estimates",
  args: (): [number, number] => [epsilon(), delta()],
  draw: estimateFigures,
});
byId("resample").addEventListener("click", () => estimates.run());

const quickPanels = [
  new Panel({ id: "summary", question: "summary", args: none, draw: summaryFigures }),
  new Panel({ id: "degrees", question: "byDegree", args: none, draw: degreeChart }),
  new Panel({ id: "clustering", question: "byDegree", args: none, draw: clusteringChart }),
  new Panel({ id: "rich-club", question: "richClub", args: none, draw: clubChart }),
  estimates,
  new Panel({
    id: "top-nodes",
    question: "topNodes",
    args: (): [number, number] => [Number(minDegree.value), SHOWN_ROW_COUNT],
    downloadArgs: (): [number, number] => [0, Infinity],
    draw: nodeTable,
  }),
  new Panel({
    id: "links",
    question: "missingLinks",
    args: (): [Score, number] => [byId("score").value as Score, LINK_COUNT],
    draw: linkTable,
  }),
];

const normalized = new Panel({
  id: "normalized",
  question: "normalizedRichClub",
  args: (): [number] => [Number(nullModels.value)],
  draw: clubChart,
});

/** Fills every card, the slowest last. */
export function showInPanels(network: Network): void {
  const { nodeCount, edgeCount } = network.facts;
  // Many nodes of low degree have coefficient 1, and would fill the table.
  minDegree.value = String(Math.max(2, Math.floor((2 * edgeCount) / nodeCount) || 0));
  const affordable = [20, 4].find((count) => count * edgeCount <= REWIRING_BUDGET);
  nullModels.value = String(affordable ?? 4);

  for (const panel of [...quickPanels, normalized]) panel.reset(network);
  for (const panel of quickPanels) panel.run();
  if (affordable) normalized.run();
  else normalized.offer("Rewiring a network of this size takes a while.");
}
