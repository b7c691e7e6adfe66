import type { NodeIds } from "../graph/node-ids";
import { KeyedValues, type NodeKeys, type NodeValues } from "../metrics/node-values";

/**
 * What a sketch knows of its stream. The four `NodeValues` share their `ids`, and `get` gives NaN
 * for any other node, whether it was never in the stream or was not sampled.
 */
export interface SketchEstimate {
  readonly triangleCount: number;
  /** The share of the kept wedges that are closed, or 0 if there is none. */
  readonly transitivity: number;
  /** NaN for a node with no kept wedge, or 0 while `exact`. */
  readonly clustering: NodeValues;
  readonly triangles: NodeValues;
  readonly degree: NodeValues;
  /** The wedges that each coefficient rests on. The more, the more it can be trusted. */
  readonly wedgesSeen: NodeValues;
  /** No edge was left out, so these are the exact figures. */
  readonly exact: boolean;
}

/** Returns a function that makes values for the nodes reported, from a formula in the position. */
export function reportOn(ids: NodeIds): (valueAt: (position: number) => number) => NodeValues {
  const keys: NodeKeys = {
    at: (position) => ids.at(position),
    toArray: () => ids.toArray(),
    require: (id) => ids.indexOf(id),
  };
  return (valueAt) => {
    const values = new Float64Array(ids.count);
    for (let i = 0; i < values.length; i++) values[i] = valueAt(i);
    return new KeyedValues(keys, values);
  };
}
