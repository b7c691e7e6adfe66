import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect } from "vitest";
import { localClustering, localTriangles, summarize } from "../../src/index";
import { mergeTasks, partitionEdges, runTask } from "../../src/partition/index";

/** Returns a maker of new directories, which go when the test file ends. */
export function scratchDirectories() {
  const root = mkdtempSync(join(tmpdir(), "triadic-test-"));
  afterAll(() => rmSync(root, { recursive: true, force: true }));
  return () => mkdtempSync(join(root, "d"));
}

export const textOf = (edges) => edges.map((pair) => `${pair.join(" ")}\n`).join("");
export const sourceOf = (edges) => Buffer.from(textOf(edges));

export async function finish(partition) {
  for (const task of partition.tasks) await runTask(task);
  return mergeTasks(partition);
}

export const countInParts = async (source, options) =>
  finish(await partitionEdges(source, options));

export async function rowsOf(nodes) {
  const rows = [];
  for await (const row of nodes) rows.push(row);
  return rows;
}

/** The averages are sums in another order, so only they may differ, in their last digits. */
export function expectSummary({ averageClustering, ...counts }, graph) {
  const { averageClustering: averages, ...expected } = summarize(graph);
  expect(counts).toEqual(expected);
  for (const rule of ["zero", "one", "skip"]) {
    expect(averageClustering[rule]).toBeCloseTo(averages[rule], 10);
  }
}

/** Compares the totals and every node with those of the graph in memory. */
export async function expectSame({ nodes, ...summary }, graph) {
  expectSummary(summary, graph);
  const triangles = localTriangles(graph).values;
  const clustering = localClustering(graph).values;
  const expected = graph.ids.map((id, v) =>
    JSON.stringify({
      id,
      degree: graph.degree(id),
      triangles: triangles[v],
      clustering: clustering[v],
    }),
  );
  const actual = (await rowsOf(nodes)).map((row) => JSON.stringify(row));
  expect(actual.sort()).toEqual(expected.sort());
}
