// Small graphs, named and random, for every test.
import fc from "fast-check";
import { Graph } from "../../src/index";

/** "01 12" is the path 0 – 1 – 2. */
export const pairsOf = (text) => text.split(" ").map((pair) => [Number(pair[0]), Number(pair[1])]);
export const graphOf = (text) => Graph.fromEdges(pairsOf(text));

export const range = (count) => Array.from({ length: count }, (_, i) => i);

export function cliqueEdges(size, first = 0) {
  return range(size).flatMap((u) => range(u).map((v) => [first + u, first + v]));
}

/** Node 0 is the hub. */
export const starEdges = (leafCount) => range(leafCount).map((leaf) => [0, leaf + 1]);

/** Node 0 is the hub. */
export function wheelEdges(rimCount) {
  return [...starEdges(rimCount), ...range(rimCount).map((i) => [i + 1, ((i + 1) % rimCount) + 1])];
}

/** A seeded stream of numbers in [0, 1), independent of the package's own. */
export function randomOf(seed) {
  let state = seed;
  return () => {
    state = (state + 0x9e3779b9) | 0;
    let bits = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
    return ((bits ^ (bits >>> 15)) >>> 0) / 2 ** 32;
  };
}

/** Pairs below `nodeCount`, with repeats and self-loops. A `skew` above 1 makes hubs. */
export function randomEdges(seed, nodeCount, pairCount, skew = 1) {
  const random = randomOf(seed);
  const node = () => Math.floor(nodeCount * random() ** skew);
  return range(pairCount).map(() => [node(), node()]);
}

/** `{ nodeCount, edges, graph }`: sparse to dense, even to skewed, with ids equal to indices. */
export function anyGraph(maxNodes = 90) {
  return fc
    .record({
      seed: fc.nat(),
      nodeCount: fc.integer({ min: 1, max: maxNodes }),
      pairsPerNode: fc.constantFrom(0, 1, 2, 5, 15, 60),
      skew: fc.constantFrom(1, 2, 5),
    })
    .map(({ seed, nodeCount, pairsPerNode, skew }) => {
      const edges = randomEdges(seed, nodeCount, nodeCount * pairsPerNode, skew);
      return { nodeCount, edges, graph: Graph.fromEdges(edges, { nodes: nodeCount }) };
    });
}

/** Checks a property on values from a fixed seed. */
export function forAll(arbitrary, check, numRuns = 100) {
  const property = fc.property(arbitrary, (value) => void check(value));
  fc.assert(property, { seed: 1, numRuns });
}

/** Graphs with no wedge, on which every function must still work. */
export const degenerateGraphs = () => ({
  empty: Graph.fromEdges([]),
  edgeless: Graph.fromEdges([], { nodes: 3 }),
  "wedge-free": graphOf("01 23"),
});
