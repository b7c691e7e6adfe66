// Compiles with either the DOM library or Node's types.
import type { Graph, Summary } from "triadic";
import { type ReadOptions, readGraph } from "triadic/io";
import { summarize, triangleCount } from "triadic/parallel";
import { graph } from "./core.js";

async function main(options: ReadOptions): Promise<void> {
  const read: Graph = await readGraph(new Blob(["a b\nb c\nc a\n"]), options);
  const summary: Summary = await summarize(graph, { signal: new AbortController().signal });
  // @ts-expect-error: a promise is not a number
  const count: number = triangleCount(read);
  console.log(summary.transitivity, await count);
}

void main({ format: "edge-list" });
