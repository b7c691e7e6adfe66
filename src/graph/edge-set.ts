import type { Pointer } from "../engine/heap";
import type { Workspace } from "../engine/workspace";

export interface PlacedEdgeSet {
  /** The `EdgeSet` of `assembly/core/edge-set.ts`. */
  record: Pointer;
  slots: Pointer;
  slotCount: number;
}

/** An empty set, which `capacity` edges fill to at most two thirds. */
export function allocateEdgeSet(workspace: Workspace, capacity: number): PlacedEdgeSet {
  const slotCount = 2 ** Math.ceil(Math.log2(1.5 * capacity + 1));
  const slots = workspace.zeros(8 * slotCount);
  return { record: workspace.record(slots, slotCount - 1), slots, slotCount };
}
