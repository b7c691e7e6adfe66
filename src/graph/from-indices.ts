// Graphs whose ids are their indices, 0 … n - 1.
import { checkInteger, isArrayLike, wrongKind, wrongValue } from "../common/arguments";
import { withWorkspace } from "../engine/local";
import type { Workspace } from "../engine/workspace";
import { requireGraphFits } from "./builder";
import { buildCsr } from "./csr-builder";
import type { GraphData } from "./graph-data";
import { NodeIds } from "./node-ids";
import { TokenRuns } from "./token-runs";

/** Builds a graph from the pairs of indices that `write` adds to `ends`: about `pairCount`. */
export function buildFromIndices(
  nodeCount: number,
  pairCount: number,
  write: (workspace: Workspace, ends: TokenRuns) => void,
): GraphData {
  requireGraphFits(nodeCount, pairCount);
  return withWorkspace((workspace) => {
    const ends = new TokenRuns(workspace);
    write(workspace, ends);
    return buildCsr(workspace, new NodeIds({ nodeCount, isAscending: true }, "number"), ends);
  });
}

function checkOffsets(offsets: ArrayLike<number>, arcCount: number): void {
  if (offsets.length === 0) throw wrongValue("offsets", "of length nodeCount + 1", offsets);
  for (let v = 0; v < offsets.length; v++) {
    const offset = offsets[v];
    const least = v === 0 ? 0 : offsets[v - 1];
    if (!Number.isInteger(offset)) checkInteger(`offsets[${v}]`, offset, 0);
    if (offset < least)
      throw wrongValue(`offsets[${v}]`, `at least ${least}, as offsets never fall`, offset);
  }
  if (offsets[0] !== 0) throw wrongValue("offsets[0]", "0", offsets[0]);
  const last = offsets[offsets.length - 1];
  if (last !== arcCount)
    throw wrongValue("the last of offsets", `${arcCount}, the length of targets`, last);
}

export function buildFromCsr(offsets: ArrayLike<number>, targets: ArrayLike<number>): GraphData {
  if (!isArrayLike(offsets)) throw wrongKind("offsets", "an array of integers", offsets);
  if (!isArrayLike(targets)) throw wrongKind("targets", "an array of integers", targets);
  checkOffsets(offsets, targets.length);
  const nodeCount = offsets.length - 1;
  return buildFromIndices(nodeCount, targets.length, (workspace, ends) => {
    const pairs = workspace.view(Uint32Array, ends.extend(2 * targets.length), 2 * targets.length);
    for (let u = 0; u < nodeCount; u++) {
      for (let i = offsets[u]; i < offsets[u + 1]; i++) {
        const v = targets[i];
        const isIndex = Number.isInteger(v) && v >= 0 && v < nodeCount;
        pairs[2 * i] = u;
        pairs[2 * i + 1] = isIndex ? v : checkInteger(`targets[${i}]`, v, 0, nodeCount - 1);
      }
    }
  });
}
