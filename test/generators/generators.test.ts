import { describe, expect, test } from "vitest";
import {
  averageClustering,
  CapacityError,
  generateClustered,
  generateGnp,
  generateRmat,
  triangleCount,
} from "../../src/index";
import { range } from "../support/graphs";

test.each([
  [generateClustered, { nodeCount: 300, edgesPerNode: 3, closures: 2 }],
  [generateGnp, { nodeCount: 300, probability: 0.05 }],
  [generateRmat, { scale: 8, edgeFactor: 4 }],
])("a seed fixes the graph of %o", (generate, options) => {
  const edgesOf = (seed) => [...generate({ ...options, seed }).edges()];
  expect(edgesOf(1)).toEqual(edgesOf(1));
  expect(edgesOf(1)).not.toEqual(edgesOf(2));
  expect(edgesOf(undefined)).not.toEqual(edgesOf(undefined));
});

describe("generateClustered", () => {
  test("links each new node to distinct older ones", () => {
    for (const nodeCount of [0, 1, 2, 3, 6, 500]) {
      const graph = generateClustered({ nodeCount, edgesPerNode: 4, seed: nodeCount });
      const older = graph.ids.map((v) => graph.neighbors(v).filter((u) => u < v).length);
      expect(older).toEqual(range(nodeCount).map((v) => Math.min(v, 4)));
      expect(graph.dropped).toEqual({ selfLoops: 0, duplicates: 0 });
    }
  });

  test("attaches in proportion to degree", () => {
    // Node 3 meets a path, whose middle holds half of the degree.
    const isStar = (seed) =>
      generateClustered({ nodeCount: 4, edgesPerNode: 1, seed }).maxDegree === 3;
    expect(range(2000).filter(isStar).length / 2000).toBeCloseTo(0.5, 1);
  });

  test("clusters more with more closures", () => {
    const [none, some, many] = [0, 5, 40].map((closures) => {
      return averageClustering(
        generateClustered({ nodeCount: 3000, edgesPerNode: 10, closures, seed: 1 }),
      );
    });
    expect(none).toBeLessThan(0.05);
    expect(some).toBeGreaterThan(2 * none);
    expect(many).toBeGreaterThan(2 * some);
  });
});

describe("generateGnp", () => {
  test("gives each pair the same chance", () => {
    const counts = new Map();
    for (const seed of range(3000)) {
      for (const edge of generateGnp({ nodeCount: 5, probability: 0.3, seed }).edges()) {
        counts.set(`${edge}`, (counts.get(`${edge}`) ?? 0) + 1);
      }
    }
    expect(counts.size).toBe(10);
    for (const count of counts.values()) expect(Math.abs(count - 900)).toBeLessThan(100);
  });

  test("has the expected triangles, and handles the extremes", () => {
    const graph = generateGnp({ nodeCount: 1000, probability: 0.1, seed: 1 });
    expect(triangleCount(graph) / 166_167).toBeCloseTo(1, 1);
    const edgeCountAt = (probability) => generateGnp({ nodeCount: 20, probability }).edgeCount;
    expect([0, 5e-324, 1].map(edgeCountAt)).toEqual([0, 0, 190]);
  });
});

test("generateRmat draws its quadrants with the Graph500 chances", () => {
  // A pair is a self-loop when every level takes a diagonal quadrant.
  const graph = generateRmat({ scale: 6, edgeFactor: 4000, seed: 1 });
  const { selfLoops, duplicates } = graph.dropped;
  expect([graph.nodeCount, graph.edgeCount + selfLoops + duplicates]).toEqual([64, 256_000]);
  expect(selfLoops / (256_000 * 0.62 ** 6)).toBeCloseTo(1, 1);
});

test.each([
  [() => generateRmat({ scale: 30 }), CapacityError],
  [() => generateGnp({ nodeCount: 1e6, probability: 0.5 }), CapacityError],
  [() => generateClustered({ nodeCount: 1e9, edgesPerNode: 5 }), CapacityError],
  [() => generateGnp({ nodeCount: 5, probability: 2 }), RangeError],
  [() => generateRmat({ scale: 4, seed: 0.5 }), RangeError],
  [() => generateClustered({ nodeCount: 5 }), TypeError],
])("refuses %s", (call, Type) => {
  expect(call).toThrow(Type);
});
