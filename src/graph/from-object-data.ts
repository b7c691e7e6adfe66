// Graphs as plain data: node-link objects (d3, NetworkX, vis, JGF, and graphology's and ngraph's
// exports), NetworkX's adjacency data, Cytoscape's elements, and bare arrays of links.
import { wrongKind, wrongValue } from "../common/arguments";
import { checkNodeId, isNodeId, type NodeId } from "./node-id";

type Fields = Record<string, unknown>;

export interface NodesAndEdges {
  nodes: NodeId[];
  edges: [NodeId, NodeId][];
  isDirected?: boolean;
  isWeighted?: boolean;
  /** A guess that was made, in words. */
  doubt?: string;
}

const END_KEYS = [
  ["source", "target"],
  ["Source", "Target"],
  ["from", "to"],
  ["fromId", "toId"],
  ["src", "dst"],
  [0, 1],
] as const;

export function isObject(value: unknown): value is Fields {
  return typeof value === "object" && value !== null;
}

/** A field of an element, which Cytoscape keeps under `data`. */
function fieldOf(element: unknown, key: string | number): unknown {
  if (!isObject(element)) return undefined;
  return element[key] ?? (isObject(element.data) ? element.data[key] : undefined);
}

function endsOf(link: unknown): [unknown, unknown] | undefined {
  for (const [source, target] of END_KEYS) {
    const u = fieldOf(link, source);
    const v = fieldOf(link, target);
    if (u !== undefined && v !== undefined) return [u, v];
  }
  return undefined;
}

function ownId(node: unknown): unknown {
  return isObject(node) ? (fieldOf(node, "id") ?? node.key) : node;
}

/** JGF keeps its nodes in an object, by id. */
function listOf(name: string, value: unknown): unknown[] {
  if (value === undefined || Array.isArray(value)) return Array.from(value ?? []);
  if (isObject(value) && Symbol.iterator in value) return Array.from(value as Iterable<unknown>);
  if (name === "nodes" && isObject(value)) return Object.keys(value);
  throw wrongKind(name, "an array", value);
}

/** The lists of nodes and links, wherever the shape keeps them. */
function listsOf(source: unknown, name: string): [nodes: unknown[], links: unknown[]] {
  if (Array.isArray(source)) {
    const isNode = (element: unknown): boolean =>
      isObject(element) &&
      isObject(element.data) &&
      (element.group ? element.group === "nodes" : !endsOf(element));
    return [source.filter(isNode), source.filter((element) => !isNode(element))];
  }
  const { nodes, vertices, links, edges, adjacency, elements, graph, graphs } = isObject(source)
    ? source
    : ({} as Fields);
  if (Array.isArray(adjacency) && Array.isArray(nodes)) {
    const pairs = adjacency.flatMap((row, u) =>
      listOf(`adjacency[${u}]`, row).map((v) => [nodes[u], v]),
    );
    return [nodes, pairs];
  }
  if (links ?? edges)
    return [listOf("nodes", nodes ?? vertices), listOf(links ? "links" : "edges", links ?? edges)];
  // Nodes beside some other list may have their links in it, under a name that is not known.
  const hasOtherList = (): boolean =>
    Object.values(source as Fields).some(
      (value) => value !== nodes && Array.isArray(value) && value.length > 0,
    );
  if (nodes && !hasOtherList()) return [listOf("nodes", nodes), []];
  const inner =
    elements ?? graph ?? (Array.isArray(graphs) && graphs.length === 1 ? graphs[0] : undefined);
  if (isObject(elements) && Object.keys(elements).length === 0) return [[], []];
  if (isObject(inner) && inner !== source) return listsOf(inner, name);
  throw wrongKind(
    name,
    "a graph of graphology, ngraph or Cytoscape, or { nodes, links | edges }",
    source,
  );
}

/** A field that differs from node to node, and holds every one of `ends`. */
function keyOf(nodes: unknown[], ends: unknown[]): string | undefined {
  return Object.keys(fieldOf(nodes[0], "data") ?? (isObject(nodes[0]) ? nodes[0] : {})).find(
    (key) => {
      const values = new Set(nodes.map((node) => fieldOf(node, key)));
      return values.size === nodes.length && ends.every((end) => values.has(end));
    },
  );
}

/** The ids of the nodes: their own, or the names that `ends` use for them, or else their positions. */
function idsOf(nodes: unknown[], ends: unknown[]): NodeId[] {
  if (nodes.some((node) => ownId(node) !== undefined)) {
    return nodes.map((node, i) => checkNodeId(`the id of nodes[${i}]`, ownId(node)));
  }
  const named = ends.find((end) => typeof end === "string");
  if (named === undefined) return nodes.map((_, i) => i);
  const owner = nodes.find((node) => isObject(node) && Object.values(node).includes(named)) ?? {};
  const key = Object.entries(owner as Fields).find(([, value]) => value === named)?.[0];
  if (key === undefined && /^\d+$/.test(named)) return nodes.map((_, i) => i);
  return nodes.map((node, i) => checkNodeId(`the id of nodes[${i}]`, fieldOf(node, key ?? "name")));
}

/** Refuses rows of numbers that are not edges, though their first two entries would pass for one. */
function refuseRows(links: unknown[], name: string): void {
  const isLong = (row: unknown): boolean =>
    Array.isArray(row) && row.length > 3 && row.every(Number.isFinite);
  const isOfThree = (row: unknown, i: number): boolean =>
    Array.isArray(row) &&
    row.length === 3 &&
    (row[i] === 0 || row.every((entry) => entry === 0 || entry === 1));
  if (links.some(isLong) || (links.length === 3 && links.every(isOfThree))) {
    throw new RangeError(
      `${name} holds an adjacency matrix, or other rows of numbers. Give each edge as a pair [u, v]`,
    );
  }
}

/** `name` is what errors call the source. */
export function readNodeLink(source: unknown, name: string): NodesAndEdges {
  const [nodeList, links] = listsOf(source, name);
  refuseRows(links, name);
  const ends = links.flatMap((link, i) => {
    const pair = endsOf(link);
    if (!pair)
      throw wrongKind(`link ${i}`, "a pair, or an object with a source and a target", link);
    return pair;
  });
  const plain = ends.filter((end) => !isObject(end));
  const fitPositions = plain.every((end) => Number.isInteger(end) && (end as number) in nodeList);
  const own = new Set(nodeList.map((node) => String(ownId(node))));
  const missIds = plain.length > 0 && !plain.some((end) => own.has(String(end)));
  const key = missIds ? keyOf(nodeList, plain) : undefined;
  const fields = key === undefined ? undefined : nodeList.map((node) => fieldOf(node, key));
  const named = fields && !fitPositions ? fields : nodeList;
  const nodes = idsOf(named, ends);
  const known = new Set(nodes.map(String));
  // Links of d3, and of NetworkX before version 2, give positions even where nodes have ids.
  const arePositions =
    fitPositions && typeof nodeList[0] !== "number" && plain.some((end) => !known.has(String(end)));
  const hasIds =
    nodeList.length === 0 || ownId(named[0]) !== undefined || typeof nodes[0] === "string";
  // d3-force replaces the ends of each link by the nodes themselves.
  const positions = new Map(plain.length < ends.length ? nodeList.map((node, i) => [node, i]) : []);

  const resolve = (index: number): NodeId => {
    const end = ends[index];
    const where = (): string => `the ${index % 2 ? "target" : "source"} of link ${index >> 1}`;
    let id = arePositions && !isObject(end) ? nodes[end as number] : end;
    if (isObject(end))
      id = nodes[positions.get(end) ?? -1] ?? ownId(end) ?? nodes[end.index as number] ?? end;
    if (!isNodeId(id)) return checkNodeId(where(), id);
    if (!hasIds && !known.has(String(id))) throw wrongValue(where(), "the position of a node", id);
    return id;
  };
  const { options, graph, graphs } = source as Fields;
  const type = fieldOf(options, "type");
  const hasWeight = (link: unknown): boolean =>
    (fieldOf(link, "weight") ??
      fieldOf(link, "value") ??
      fieldOf(link, 2) ??
      fieldOf(fieldOf(link, "attributes"), "weight")) !== undefined;
  return {
    nodes,
    edges: links.map((_, i) => [resolve(2 * i), resolve(2 * i + 1)]),
    isDirected:
      [source, graph, fieldOf(graphs, 0)].some((part) => fieldOf(part, "directed") === true) ||
      type === "directed" ||
      (type === "mixed" && links.some((link) => !fieldOf(link, "undirected"))),
    isWeighted: links.some(hasWeight),
    doubt:
      arePositions || (fitPositions && fields?.some((field, i) => field !== i))
        ? "the links name no ids of nodes, so they were read as positions in the list"
        : undefined,
  };
}
