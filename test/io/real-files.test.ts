import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { localTriangles, summarize } from "../../src/index";
import { parseGraph, readGraph } from "../../src/io/node";
import { hasRealData, realFiles } from "../support/real-data";

function expectFigures(graph, expected) {
  const summary = summarize(graph);
  for (const key of ["nodeCount", "edgeCount", "maxDegree", "wedgeCount", "triangleCount"]) {
    expect(summary[key], key).toBe(expected[key]);
  }
  expect(summary.transitivity).toBeCloseTo(expected.transitivity, 10);
  for (const [lowDegree, value] of Object.entries(expected.averageClustering)) {
    expect(summary.averageClustering[lowDegree], lowDegree).toBeCloseTo(value, 10);
  }
}

describe.skipIf(!hasRealData)("real networks", () => {
  test("are there to read", () => {
    expect(realFiles("graphs").length).toBeGreaterThan(0);
  });

  test.each(realFiles("graphs"))("$file", { timeout: 60_000 }, async (expected) => {
    const graph = await readGraph(expected.path, expected.options);
    expectFigures(graph, expected);
    const triangles = localTriangles(graph);
    const top = triangles.top(expected.mostTriangles.length);
    expect(top.map(({ value }) => value)).toEqual(expected.mostTriangles.map(([, count]) => count));
    for (const [id, count] of expected.mostTriangles) expect(triangles.get(id)).toBe(count);
  });

  test.each(realFiles("formats"))("$file, with its name and without", async (expected) => {
    expectFigures(await readGraph(expected.path, expected.options), expected);
    expectFigures(parseGraph(readFileSync(expected.path), expected.options), expected);
  });
});
