// Reads the graphs of other libraries by their public methods, so that none of them is imported.
import { buildFromEdges } from "./from-edges";
import { isObject, type NodesAndEdges, readNodeLink } from "./from-object-data";
import type { GraphData } from "./graph-data";
import type { NodeId } from "./node-id";

interface Graphology {
  nodes(): string[];
  forEachEdge(visit: (key: string, attributes: unknown, u: string, v: string) => void): void;
}

interface Ngraph {
  forEachNode(visit: (node: { id: NodeId }) => void): void;
  forEachLink(visit: (link: { fromId: NodeId; toId: NodeId }) => void): void;
}

interface CytoscapeElement {
  id(): string;
  source(): CytoscapeElement;
  target(): CytoscapeElement;
}

/** A core, or a collection. */
type Cytoscape = Record<"nodes" | "edges", () => { toArray(): CytoscapeElement[] }>;

function has<T>(source: unknown, ...methods: (keyof T & string)[]): source is T {
  return isObject(source) && methods.every((method) => typeof source[method] === "function");
}

function read(source: unknown): NodesAndEdges {
  const nodes: NodeId[] = [];
  const edges: [NodeId, NodeId][] = [];
  // The visitors return nothing, since ngraph stops at one that returns a true value.
  if (has<Graphology>(source, "nodes", "forEachEdge")) {
    source.forEachEdge((_key, _attributes, u, v) => void edges.push([u, v]));
    return { nodes: source.nodes(), edges };
  }
  if (has<Ngraph>(source, "forEachNode", "forEachLink")) {
    source.forEachNode(({ id }) => void nodes.push(id));
    source.forEachLink(({ fromId, toId }) => void edges.push([fromId, toId]));
    return { nodes, edges };
  }
  if (has<Cytoscape & { filter: unknown }>(source, "nodes", "edges", "filter")) {
    for (const node of source.nodes().toArray()) nodes.push(node.id());
    for (const edge of source.edges().toArray())
      edges.push([edge.source().id(), edge.target().id()]);
    return { nodes, edges };
  }
  return readNodeLink(source, "source");
}

export function buildFromObject(source: unknown): GraphData {
  const { nodes, edges } = read(source);
  return buildFromEdges(edges, nodes);
}
