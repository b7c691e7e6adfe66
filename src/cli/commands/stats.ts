import { summarize } from "../../metrics/summarize";
import { defineCommand } from "../command";
import { ABOUT_FILE, loadGraph, readerFlags } from "../input";
import { outputFlags, printJson, printRows } from "../output/rows";

export const command = defineCommand({
  operand: "FILE",
  about: `Prints a network's size, triangles, transitivity and average clustering. ${ABOUT_FILE}`,
  flags: { ...outputFlags, ...readerFlags },
  examples: ["triadic stats edges.txt"],
  async run(file, values) {
    const summary = summarize(await loadGraph(file, values));
    if (values.json) return printJson(summary);
    const { averageClustering, ...others } = summary;
    const rows = Object.entries({ ...others, ...averageClustering });
    return printRows(rows.length, { measure: (i) => rows[i][0], value: (i) => rows[i][1] }, values);
  },
});
