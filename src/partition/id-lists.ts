// Moves ids between lists without decoding their names.
import type { GraphData } from "../graph/graph-data";
import { IdList, NAMED } from "../graph/id-list";
import type { Numbering } from "../graph/numbering";

/** Adds name k of `from` to the names of `to`, and returns its token there. */
function copyName(from: IdList, k: number, to: IdList): number {
  const start = from.nameOffsets[k];
  const length = from.nameOffsets[k + 1] - start;
  to.reserve(0, 1, length);
  const end = to.nameByteCount;
  for (let i = 0; i < length; i++) to.nameBytes[end + i] = from.nameBytes[start + i];
  to.nameOffsets[to.nameCount + 1] = end + length;
  return NAMED + to.nameCount++;
}

/** It is short, so that V8 inlines it. */
export function copyId(from: IdList, index: number, to: IdList): void {
  const token = from.tokens[index] | 0;
  if (to.length === to.tokens.length) to.reserve(1);
  to.tokens[to.length++] = token >= 0 ? token : copyName(from, token & 0x7fffffff, to);
}

/** A list of other tokens over the names of `ids`, which it shares. */
export function withTokens(ids: IdList, tokens: Uint32Array): IdList {
  return Object.assign(new IdList(), ids, { tokens, length: tokens.length });
}

/** Each node as a self-loop, which is how a bucket holds a node that may have no edge. */
export function asSelfLoops(nodes: IdList): IdList {
  const tokens = new Uint32Array(2 * nodes.length);
  for (let i = 0; i < tokens.length; i++) tokens[i] = nodes.tokens[i >> 1];
  return withTokens(nodes, tokens);
}

/** The id of each node index. */
export function idsOf({ ids, nodeCount }: Numbering): IdList {
  if (ids) return ids;
  const tokens = new Uint32Array(nodeCount);
  for (let v = 0; v < nodeCount; v++) tokens[v] = v;
  return withTokens(new IdList(), tokens);
}

/** Each edge once, and a self-loop for each node that has none. */
export function distinctPairs({ offsets, targets }: GraphData, ids: IdList): IdList {
  const tokens = new Uint32Array(targets.length + 2 * ids.length);
  let length = 0;
  const add = (u: number, v: number): void => {
    tokens[length++] = ids.tokens[u];
    tokens[length++] = ids.tokens[v];
  };
  for (let u = 0; u < ids.length; u++) {
    if (offsets[u] === offsets[u + 1]) add(u, u);
    for (let i = offsets[u]; i < offsets[u + 1]; i++) if (targets[i] > u) add(u, targets[i]);
  }
  return withTokens(ids, tokens.subarray(0, length));
}
