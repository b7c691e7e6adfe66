import { ParseError } from "../../src/index";
import { parseGraph } from "../../src/io/node";

/** The edges as sorted "u-v" texts, each with its smaller end first. */
export function edgesOf(graph) {
  return [...graph.edges()].map((pair) => pair.map(String).sort().join("-")).sort();
}

/** Parses, and returns the graph with its ids, its edges and the notes as one text. */
export function read(input, options = {}) {
  const notes = [];
  const graph = parseGraph(input, { ...options, onNote: (note) => notes.push(note) });
  return { graph, ids: graph.ids, edges: edgesOf(graph), notes: notes.join("\n") };
}

/** The `ParseError` that parsing ends in. */
export function refusal(input, options) {
  try {
    parseGraph(input, options);
  } catch (error) {
    if (error instanceof ParseError) return error;
    throw error;
  }
  throw new Error("the input was read");
}

export async function* chunks(...parts) {
  yield* parts;
}

export const utf8 = (text) => new TextEncoder().encode(text);

/** The rows of a cycle, enough of them to reach past the head and into the kernel. */
export function cycleRows(count, row = (u, v) => `${u} ${v}`) {
  return Array.from({ length: count }, (_, u) => `${row(u, (u + 1) % count)}\n`).join("");
}
