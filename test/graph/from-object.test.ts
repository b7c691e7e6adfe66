import cytoscape from "cytoscape";
import { forceLink, forceSimulation } from "d3-force";
import { MultiDirectedGraph } from "graphology";
import createGraph from "ngraph.graph";
import { describe, expect, test } from "vitest";
import { Graph, localClustering } from "../../src/index";

const IDS = ["ed", "ann", "bob", "cy", "di"];
const PAIRS = [
  ["ann", "bob"],
  ["ann", "cy"],
  ["bob", "cy"],
  ["cy", "di"],
];

const nodes = () => IDS.map((id) => ({ id }));
const links = () => PAIRS.map(([source, target]) => ({ source, target }));
const linksByPosition = () =>
  PAIRS.map(([u, v]) => ({ source: IDS.indexOf(u), target: IDS.indexOf(v) }));

function expectSample(source) {
  const graph = Graph.from(source);
  expect(graph.ids).toEqual(IDS);
  expect([...graph.edges()]).toEqual(PAIRS);
}

function inGraphology() {
  const graph = new MultiDirectedGraph();
  for (const id of IDS) graph.addNode(id);
  for (const [u, v] of [...PAIRS, ["bob", "ann"], ["di", "di"]]) graph.addEdge(u, v);
  return graph;
}

describe("graphology", () => {
  test("a graph and its export", () => {
    expectSample(inGraphology());
    expectSample(inGraphology().export());
    expect(Graph.from(inGraphology()).dropped).toEqual({ selfLoops: 1, duplicates: 1 });
  });

  test("takes values back as an attribute", () => {
    const graph = inGraphology();
    localClustering(Graph.from(graph)).assign(graph, "clustering");
    expect(graph.mapNodes((_, { clustering }) => clustering)).toEqual([0, 1, 1, 1 / 3, 0]);
  });

  test("takes none if it lacks a node", () => {
    const graph = inGraphology();
    const values = localClustering(Graph.from(graph));
    graph.dropNode("di");
    expect(() => values.assign(graph, "clustering")).toThrow(/"di"/);
    expect(graph.getNodeAttributes("ann")).toEqual({});
  });
});

test("ngraph", () => {
  const graph = createGraph();
  for (const id of IDS) graph.addNode(id);
  for (const [u, v] of PAIRS) graph.addLink(u, v);
  expectSample(graph);
  graph.addLink(7, "ann");
  expect(Graph.from(graph).ids.at(-1)).toBe(7);
});

test("Cytoscape: a core, a collection and their JSON", () => {
  const core = cytoscape({ elements: [...nodes(), ...links()].map((data) => ({ data })) });
  for (const source of [core, core.elements(), core.json(), core.elements().jsons()]) {
    expectSample(source);
  }
  expect(Graph.from(cytoscape().json()).nodeCount).toBe(0);
});

describe("d3-force", () => {
  const simulate = (data, force) => forceSimulation(data.nodes).force("link", force).stop().tick();

  test("links by id, before and after a simulation", () => {
    const data = { nodes: nodes(), links: links() };
    expectSample(data);
    simulate(
      data,
      forceLink(data.links).id(({ id }) => id),
    );
    expect(data.links[0].source).toBe(data.nodes[1]);
    expectSample(data);
    expectSample(JSON.parse(JSON.stringify(data)));
  });

  test("links by position, among nodes with no id", () => {
    const data = { nodes: IDS.map((name) => ({ name })), links: linksByPosition() };
    const before = Graph.from(data);
    expect(before.ids).toEqual([0, 1, 2, 3, 4]);
    simulate(data, forceLink(data.links));
    for (const source of [data, JSON.parse(JSON.stringify(data))]) {
      expect([...Graph.from(source).edges()]).toEqual([...before.edges()]);
    }
  });
});

test.each([
  ["edges for links", { nodes: nodes(), edges: links() }],
  ["bare ids and pairs", { nodes: IDS, edges: PAIRS }],
  ["positions among ids", { nodes: nodes(), links: linksByPosition() }],
  ["names for ids", { nodes: IDS.map((name) => ({ name, group: 1 })), links: links() }],
  ["from and to", { nodes: nodes(), edges: PAIRS.map(([from, to]) => ({ from, to })) }],
  ["JGF", { graph: { nodes: Object.fromEntries(IDS.map((id) => [id, {}])), edges: links() } }],
  [
    "NetworkX's adjacency data",
    {
      nodes: nodes(),
      adjacency: IDS.map((u) => PAIRS.filter(([v]) => u === v).map(([, id]) => ({ id }))),
    },
  ],
])("plain data with %s", (_, source) => expectSample(source));

test("what is no graph is refused, with the place", () => {
  for (const source of [undefined, "a b", {}, { nodes: nodes(), ties: links() }]) {
    expect(() => Graph.from(source)).toThrow(/source must be a graph/);
  }
  expect(() =>
    Graph.from([
      [0, 1, 1],
      [1, 0, 1],
      [1, 1, 0],
    ]),
  ).toThrow(/adjacency matrix/);
  expect(() => Graph.from({ links: [{ source: "a" }] })).toThrow(/link 0/);
  expect(() => Graph.from({ links: [{ source: "a", target: NaN }] })).toThrow(/target of link 0/);
  expect(() => Graph.from({ nodes: [{ id: 1 }, {}], links: [] })).toThrow(/nodes\[1\]/);
  expect(() => Graph.from({ nodes: [{}], links: [{ source: 0, target: 1 }] })).toThrow(RangeError);
});
