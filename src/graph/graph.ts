import { checkOptions } from "../common/arguments";
import type { Edges } from "./edge-input";
import { buildFromEdges } from "./from-edges";
import { buildFromCsr } from "./from-indices";
import { buildFromObject } from "./from-object";
import { areAdjacent, dataOf, degreeAt, GRAPH_DATA, type GraphData, rowOf } from "./graph-data";
import type { NodeId } from "./node-id";

export interface FromEdgesOptions {
  /** Further nodes, which come first in `graph.ids`: their ids, or a count n for 0 … n - 1. */
  nodes?: number | Iterable<NodeId>;
}

/**
 * An immutable, undirected, simple graph. Directions and repeats merge, and self-loops drop.
 * It needs no disposing: the collector frees it.
 */
export class Graph {
  readonly nodeCount: number;
  readonly edgeCount: number;
  /** The paths of two edges: the sum of C(degree, 2) over the nodes. */
  readonly wedgeCount: number;
  readonly maxDegree: number;
  /** What the input held beyond the simple graph. A reversed edge is a duplicate. */
  readonly dropped: Readonly<{ selfLoops: number; duplicates: number }>;

  private constructor(data: GraphData) {
    if (!data?.ids) throw new TypeError("make a Graph with Graph.fromEdges, fromCSR or from");
    this.nodeCount = data.nodeCount;
    this.edgeCount = data.edgeCount;
    this.wedgeCount = data.wedgeCount;
    this.maxDegree = data.maxDegree;
    this.dropped = data.dropped;
    // Writable only so that a reactive proxy, such as Vue's, may wrap the value.
    Object.defineProperty(this, GRAPH_DATA, { value: data, writable: true });
  }

  /**
   * Builds a graph from its edges, in O(n + m). A node named only by a self-loop stays, isolated.
   *
   * @example
   * Graph.fromEdges([["ann", "bob"], ["bob", "cy"]], { nodes: ["di"] });
   * Graph.fromEdges(Uint32Array.of(0, 1, 1, 2));
   */
  static fromEdges(edges: Edges, options?: FromEdgesOptions): Graph {
    return new Graph(buildFromEdges(edges, checkOptions(options, ["nodes"]).nodes));
  }

  /**
   * Builds a graph on the ids 0 … n - 1 from compressed sparse rows, in O(n + m): node v links to
   * `targets[offsets[v] … offsets[v + 1])`. Rows may be unsorted, and list an edge once or twice.
   *
   * @example
   * Graph.fromCSR([0, 2, 3, 3], [1, 2, 2]); // a triangle
   */
  static fromCSR(offsets: ArrayLike<number>, targets: ArrayLike<number>): Graph {
    return new Graph(buildFromCsr(offsets, targets));
  }

  /**
   * Copies another library's graph, in O(n + m): one of graphology, ngraph or Cytoscape, or plain
   * data `{ nodes, links | edges }`, also after d3-force has replaced the ends of links by nodes.
   * Nodes that have no `id` or `key` take what the links call them: a name, or their position.
   *
   * @example
   * Graph.from({ nodes: [{ id: "a" }, { id: "b" }], links: [{ source: "a", target: "b" }] });
   */
  static from(source: object): Graph {
    return GRAPH_DATA in Object(source) ? (source as Graph) : new Graph(buildFromObject(source));
  }

  /**
   * The id of each node index, made on first use. Declared nodes come first. The rest ascend if
   * all are integers, and otherwise come in order of first appearance.
   */
  get ids(): readonly NodeId[] {
    return dataOf(this).ids.toArray();
  }

  /** The node's place in `ids`, or -1 if there is no such node. */
  indexOf(id: NodeId): number {
    return dataOf(this).ids.indexOf(id);
  }

  /** Whether u and v are linked, in O(log degree). False if either is unknown. */
  hasEdge(u: NodeId, v: NodeId): boolean {
    const data = dataOf(this);
    const source = data.ids.indexOf(u, "u");
    const target = data.ids.indexOf(v, "v");
    return source >= 0 && target >= 0 && areAdjacent(data, source, target);
  }

  /** The number of neighbours. An unknown node is a `RangeError`. */
  degree(id: NodeId): number {
    const data = dataOf(this);
    return degreeAt(data, data.ids.require(id));
  }

  /** The neighbours, in index order. An unknown node is a `RangeError`. */
  neighbors(id: NodeId): NodeId[] {
    const data = dataOf(this);
    return Array.from(rowOf(data, data.ids.require(id)), (v) => data.ids.at(v));
  }

  /** Each edge once, with the end of smaller index first, in index order. */
  *edges(): IterableIterator<[NodeId, NodeId]> {
    const { nodeCount, offsets, targets } = dataOf(this);
    const { ids } = this;
    for (let u = 0; u < nodeCount; u++) {
      for (let i = offsets[u]; i < offsets[u + 1]; i++) {
        if (targets[i] > u) yield [ids[u], ids[targets[i]]];
      }
    }
  }
}

/** The public face of data that a builder made. */
export function graphOf(data: GraphData): Graph {
  return Reflect.construct(Graph, [data]);
}
