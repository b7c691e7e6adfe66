import { checkRank, wrongKind, wrongValue } from "../common/arguments";
import type { GraphData } from "../graph/graph-data";
import type { NodeId } from "../graph/node-id";

/** The part of a graphology graph that `NodeValues.assign` uses. */
export interface AttributeTarget {
  hasNode(node: unknown): boolean;
  // biome-ignore lint/suspicious/noExplicitAny: graphology narrows both by its type parameters
  setNodeAttribute(node: unknown, name: any, value: any): unknown;
}

/** A number for each node. Iterating gives `[id, value]` pairs. */
export interface NodeValues extends Iterable<[NodeId, number]> {
  /** The nodes, parallel to `values`. */
  readonly ids: readonly NodeId[];
  /** The caller's own copy. */
  readonly values: Float64Array;
  /** The value of one node. A node that is not among `ids` is a `RangeError`, or NaN in a sketch. */
  get(id: NodeId): number;
  /** The k largest values, descending, with ties in index order. NaN is left out. */
  top(k: number): { id: NodeId; value: number }[];
  /** The values by `String(id)`. Safe for an id such as `"__proto__"`. */
  toObject(): Record<string, number>;
  /** Writes each value to a node attribute of a graphology graph. If it lacks a node, writes none. */
  assign(graph: AttributeTarget, attribute: string): void;
}

/** The nodes that some values belong to. */
export interface NodeKeys {
  at(position: number): NodeId;
  toArray(): readonly NodeId[];
  /** The position of a node. For another id it throws, or returns -1 if `get` is to give NaN. */
  require(id: NodeId): number;
  /** The node index of each position, where the two differ. */
  indices?: Uint32Array;
}

/** The keys of all of a graph's nodes, or of those at `indices`. */
export function keysOf({ ids }: GraphData, indices?: Uint32Array): NodeKeys {
  if (!indices) return ids;
  const chosen = Object.freeze(Array.from(indices, (v) => ids.at(v)));
  const positions = new Map(Array.from(indices, (v, position) => [v, position]));
  return {
    indices,
    at: (position) => chosen[position],
    toArray: () => chosen,
    require(id: NodeId): number {
      const position = positions.get(ids.require(id));
      if (position === undefined) throw wrongValue("id", "one of the chosen nodes", id);
      return position;
    },
  };
}

/** The positions of the k largest values, in order. Sorts 2k at a time, for O(n log k). */
function topPositions(values: Float64Array, k: number, indices?: Uint32Array): number[] {
  const best: number[] = [];
  const trim = (): void => {
    best.sort((a, b) => values[b] - values[a] || (indices ? indices[a] - indices[b] : a - b));
    best.length = Math.min(best.length, k);
  };
  let least = -Infinity;
  for (let position = 0; position < values.length && k > 0; position++) {
    if (values[position] >= least && best.push(position) >= 2 * k + 64) {
      trim();
      least = values[best[k - 1]];
    }
  }
  trim();
  return best;
}

export class KeyedValues implements NodeValues {
  readonly values: Float64Array;
  declare private readonly keys: NodeKeys;

  constructor(keys: NodeKeys, values: Float64Array) {
    this.values = values;
    // Not enumerable, so that printing or comparing results shows the values alone.
    Object.defineProperty(this, "keys", { value: keys, writable: true });
  }

  get ids(): readonly NodeId[] {
    return this.keys.toArray();
  }

  get(id: NodeId): number {
    return this.values[this.keys.require(id)] ?? NaN;
  }

  top(k: number): { id: NodeId; value: number }[] {
    const { keys, values } = this;
    const positions = topPositions(values, checkRank(k), keys.indices);
    return positions.map((position) => ({ id: keys.at(position), value: values[position] }));
  }

  toObject(): Record<string, number> {
    return Object.fromEntries(this);
  }

  assign(graph: AttributeTarget, attribute: string): void {
    if (typeof graph?.setNodeAttribute !== "function") {
      throw wrongKind("graph", "a graphology graph", graph);
    }
    if (typeof attribute !== "string") throw wrongKind("attribute", "a string", attribute);
    for (const id of this.ids) {
      if (!graph.hasNode(id)) throw wrongValue("each id", "a node of the graphology graph", id);
    }
    for (const [id, value] of this) graph.setNodeAttribute(id, attribute, value);
  }

  *[Symbol.iterator](): Iterator<[NodeId, number]> {
    const { keys, values } = this;
    for (let position = 0; position < values.length; position++) {
      yield [keys.at(position), values[position]];
    }
  }
}
