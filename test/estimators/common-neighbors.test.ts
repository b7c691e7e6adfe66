import { describe, expect, test } from "vitest";
import {
  commonNeighbors,
  estimateCommonNeighbors,
  estimateNormalizedCommonNeighbors,
  Graph,
} from "../../src/index";
import { anyGraph, cliqueEdges, forAll, graphOf, range, starEdges } from "../support/graphs";
import { neighborSets } from "../support/naive";
import { expectScansToMatch, triplesOf } from "../support/pairs";
import { covers, expectProportional, expectUnbiased, missRate } from "../support/statistics";
import { DISJOINT_PATHS, HARD_GRAPHS } from "./hard-graphs";

const scaleOf = (graph, by) =>
  ({ node: graph.nodeCount, edge: graph.edgeCount / 2, wedge: graph.wedgeCount })[by];

describe.each(["node", "edge", "wedge"])("by %s", (by) => {
  test("get, top and batches of one estimate agree", () => {
    const check = ({ graph }) => {
      const sets = neighborSets(graph.nodeCount, graph.edges());
      const estimate = estimateNormalizedCommonNeighbors(graph, {
        by,
        samples: 40,
        fallback: false,
        seed: 1,
      });
      expectScansToMatch(estimate, sets, estimate.get);
    };
    forAll(anyGraph(30), check, 30);
  });

  test.each(["disjoint triangles", "wheel", "clique", "no triangles", "hubs"])(
    "both promises hold on %s",
    (name) => {
      const graph = HARD_GRAPHS[name];
      const [all] = commonNeighbors(graph).batches();
      const scale = scaleOf(graph, by);
      const options = { by, delta: 0.2, fallback: false };
      const holds = (estimate, divisor, allowed) => {
        const values = estimate.getMany(all);
        return triplesOf([all]).every(([u, v, count], i) => {
          return (
            Math.abs(values[i] - count / divisor) <= allowed(count) &&
            (i % 20 > 0 || covers(estimate.interval(u, v), count / divisor))
          );
        });
      };
      const relative = (seed) =>
        holds(
          estimateCommonNeighbors(graph, { ...options, epsilon: 0.3, floor: 2, seed }),
          1,
          (count) => 0.3 * Math.max(count, 2),
        );
      const additive = (seed) =>
        holds(
          estimateNormalizedCommonNeighbors(graph, { ...options, epsilon: 0.05, seed }),
          scale,
          () => 0.05,
        );
      expect(missRate(25, relative)).toBeLessThanOrEqual(0.2);
      expect(missRate(25, additive)).toBeLessThanOrEqual(0.2);
    },
  );

  test("it is unbiased, with the variance c(s - c) / r", () => {
    const graph = HARD_GRAPHS.hubs;
    const [{ source, target, value }] = commonNeighbors(graph).top(1);
    const values = range(600).map((seed) =>
      estimateCommonNeighbors(graph, {
        by,
        samples: 500,
        threshold: 0.5,
        fallback: false,
        seed,
      }).get(source, target),
    );
    expectUnbiased(values, value);
    expectUnbiased(
      values.map((x) => (x - value) ** 2),
      (value * (scaleOf(graph, by) - value)) / 500,
    );
  });

  test("the 100 disjoint paths hold under the proven bound", () => {
    const options = { by, epsilon: 0.1, delta: 0.1, floor: 1, fallback: false };
    const holds = (bound) => (seed) => {
      const triples = triplesOf(
        estimateCommonNeighbors(DISJOINT_PATHS, { ...options, bound, seed }).batches(),
      );
      return triples.length === 100 && triples.every(([, , value]) => Math.abs(value - 1) <= 0.1);
    };
    expect(missRate(60, holds("proven"))).toBeLessThanOrEqual(0.1);
    if (by === "wedge") expect(missRate(60, holds("paper"))).toBeGreaterThan(0.9);
  });

  test("a fallback is exact", () => {
    const graph = HARD_GRAPHS.hubs;
    const count = commonNeighbors(graph).get(0, 1);
    expect(estimateCommonNeighbors(graph, { by }).interval(0, 1)).toMatchObject({
      low: count,
      high: count,
    });
    expect(estimateNormalizedCommonNeighbors(graph, { by }).get(0, 1)).toBe(
      count / scaleOf(graph, by),
    );
  });
});

describe("the samplers are uniform", () => {
  const hitsOf = (graph, by, pairs) => {
    const estimate = estimateNormalizedCommonNeighbors(graph, {
      by,
      samples: 1e6,
      fallback: false,
      seed: 1,
    });
    return [...estimate.getMany(pairs)].map((share) => share * 1e6);
  };

  test("over wedges, whatever the degrees", () => {
    const graph = HARD_GRAPHS.hubs;
    const pairs = cliqueEdges(graph.nodeCount);
    expectProportional(hitsOf(graph, "wedge", pairs), [...commonNeighbors(graph).getMany(pairs)]);
  });

  test.each(["node", "edge"])("over %ss", (by) => {
    expectProportional(
      hitsOf(
        DISJOINT_PATHS,
        by,
        range(100).map((i) => [3 * i, 3 * i + 2]),
      ),
      Array(100).fill(1),
    );
  });
});

test("sampling by node survives a hub of degree 100,000", () => {
  const star = Graph.fromEdges(starEdges(100_000));
  const estimate = estimateCommonNeighbors(star, {
    by: "node",
    floor: 100,
    fallback: false,
    seed: 1,
  });
  expect(estimate.get(1, 2)).toBeGreaterThan(0);
  expect(estimate.top(3).map(({ value }) => value)).toEqual(Array(3).fill(estimate.get(1, 2)));
  const [first] = estimate.batches();
  expect(first.values.length).toBeLessThan(1e6);
});

test("the default sampler has the least variance, and the normalised one must be named", () => {
  const byOf = (graph) => estimateCommonNeighbors(graph).guarantee.by;
  expect(
    [HARD_GRAPHS.clique, HARD_GRAPHS["mostly leaves"], graphOf("01 12 34 56")].map(byOf),
  ).toEqual(["node", "edge", "wedge"]);
  expect(() => estimateNormalizedCommonNeighbors(DISJOINT_PATHS, {})).toThrow(/by must be/);
});
