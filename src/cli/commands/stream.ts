import { setFlagsFromString } from "node:v8";
import { formatCount } from "../../common/describe";
import { packEdges } from "../../graph/edge-input";
import { type GraphSource, type ReadOptions, readEdges } from "../../io/node";
import type { SketchEstimate } from "../../stream/estimate";
import { ClusteringSketch } from "../../stream/sketch";
import { defineCommand } from "../command";
import { integerFlag, refuseWithout, seedFlag, switchFlag } from "../flags";
import { ABOUT_FILE, readerFlags, withInput } from "../input";
import { type OutputValues, outputFlags, printJson, printRows } from "../output/rows";
import { note, showProgress } from "../output/stderr";
import { formatNumber } from "../output/table";

const DEFAULT_MAX_EDGES = 1_000_000;

/** Returns the number of edges read, with repeats and self-loops. */
async function fill(
  sketch: ClusteringSketch,
  source: GraphSource,
  options: ReadOptions,
): Promise<number> {
  // On a long run V8 enlarges its young generation, and so lets more spent buffers pile up
  // between collections: 30 MiB more over 200 million edges.
  setFlagsFromString("--semi-space-growth-factor=1");
  let edgesRead = 0;
  let share = "";
  const onProgress = (fraction: number): void => {
    share = ` ${Math.floor(100 * fraction)}%`;
  };
  for await (const batch of readEdges(source, { ...options, onProgress })) {
    sketch.addEdges(batch);
    packEdges(batch, (ends) => {
      edgesRead += ends.length / 2;
    });
    const kept = formatCount(sketch.storedEdges);
    showProgress(`reading${share}: ${formatCount(edgesRead)} edges, ${kept} kept`);
  }
  return edgesRead;
}

function printNodes(
  { degree, triangles, clustering, wedgesSeen }: SketchEstimate,
  minWedges: number,
  output: OutputValues,
): Promise<void> {
  const { ids } = degree;
  const rows = Uint32Array.from(ids.keys()).filter((v) => wedgesSeen.values[v] >= minWedges);
  return printRows(
    rows.length,
    {
      id: (row) => ids[rows[row]],
      degree: (row) => degree.values[rows[row]],
      triangles: (row) => triangles.values[rows[row]],
      clustering: (row) => clustering.values[rows[row]],
      wedgesSeen: (row) => wedgesSeen.values[rows[row]],
    },
    output,
  );
}

export const command = defineCommand({
  operand: "FILE",
  about:
    "Estimates triangles and transitivity in one pass, in memory that --max-edges bounds however " +
    `long the stream is. The figures are exact if all its edges fit. ${ABOUT_FILE}`,
  flags: {
    maxEdges: integerFlag(`the most edges to keep (default ${DEFAULT_MAX_EDGES})`, 1),
    byNode: switchFlag(
      "print a row for each node with a kept edge: id, degree, triangles, clustering, wedgesSeen",
    ),
    minWedges: integerFlag("leave out the nodes whose clustering rests on fewer kept wedges", 0),
    seed: seedFlag,
    ...outputFlags,
    ...readerFlags,
  },
  examples: [
    "triadic stream edges.txt --max-edges 100000",
    "cat part-*.txt | triadic stream - --by-node --min-wedges 1000 > hubs.csv",
  ],
  async run(file, values) {
    refuseWithout(values, ["minWedges"], ["byNode"]);
    const { maxEdges = DEFAULT_MAX_EDGES, minWedges = 0 } = values;
    const sketch = new ClusteringSketch({ maxEdges, seed: values.seed });
    const edgesRead = await withInput(file, values, (...input) => fill(sketch, ...input));
    const estimate = sketch.estimate();
    const { triangleCount, transitivity, exact } = estimate;
    const { storedEdges, colors, seed } = sketch;
    if (!exact) {
      note(`estimated from one edge in ${formatCount(colors)}; --seed ${seed} repeats this run`);
    }
    if (values.byNode) {
      // A pipe cannot be read again for the graph-wide figures.
      note(`${formatCount(triangleCount)} triangles, transitivity ${formatNumber(transitivity)}`);
      return printNodes(estimate, minWedges, values);
    }
    const summary = { triangleCount, transitivity, exact, edgesRead, storedEdges, colors, seed };
    if (values.json) return printJson(summary);
    const rows = Object.entries(summary);
    return printRows(rows.length, { measure: (i) => rows[i][0], value: (i) => rows[i][1] }, values);
  },
});
