import { dataOf, degreeAt } from "../../graph/graph-data";
import { toCoefficients } from "../../metrics/local-clustering";
import { localTriangles } from "../../metrics/local-triangles";
import { defineCommand } from "../command";
import { ABOUT_FILE, loadGraph, readerFlags } from "../input";
import { outputFlags, printRows } from "../output/rows";

export const command = defineCommand({
  operand: "FILE",
  about: `Prints a row for each node: id, degree, triangles and clustering. ${ABOUT_FILE}`,
  flags: { ...outputFlags, ...readerFlags },
  examples: ["triadic clustering edges.txt > nodes.csv"],
  async run(file, values) {
    const graph = await loadGraph(file, values);
    const data = dataOf(graph);
    const triangles = localTriangles(graph).values;
    const clustering = toCoefficients(data, triangles.slice(), "zero");
    return printRows(
      data.nodeCount,
      {
        id: (v) => data.ids.at(v),
        degree: (v) => degreeAt(data, v),
        triangles: (v) => triangles[v],
        clustering: (v) => clustering[v],
      },
      values,
    );
  },
});
