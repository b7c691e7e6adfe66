import { requireGraphFits } from "../graph/builder";
import { IdList, NAMED } from "../graph/id-list";

function isSameId(a: IdList, i: number, b: IdList, j: number): boolean {
  const k = a.tokens[i] - NAMED;
  const l = b.tokens[j] - NAMED;
  if (k < 0 || l < 0) return k === l;
  const end = a.nameOffsets[k + 1];
  let p = a.nameOffsets[k];
  let q = b.nameOffsets[l];
  if (end - p !== b.nameOffsets[l + 1] - q) return false;
  while (p < end) if (a.nameBytes[p++] !== b.nameBytes[q++]) return false;
  return true;
}

function copyId(source: IdList, i: number, target: IdList): void {
  let token = source.tokens[i];
  if (token >= NAMED) {
    const start = source.nameOffsets[token - NAMED];
    const end = source.nameOffsets[token - NAMED + 1];
    target.reserve(1, 1, end - start);
    let q = target.nameByteCount;
    for (let p = start; p < end; p++) target.nameBytes[q++] = source.nameBytes[p];
    token = NAMED + target.nameCount++;
    target.nameOffsets[target.nameCount] = q;
  } else if (target.length === target.tokens.length) target.reserve(1);
  target.tokens[target.length++] = token;
}

/**
 * Distinct undirected edges, in ordinary typed arrays. Each edge has its own copy of its ends'
 * names, so that nothing is left of a node once its edges are dropped.
 *
 * This is not a kernel because a sketch holds no linear memory between calls, and copying the set
 * in would make every call cost as much as all the edges stored.
 */
export class EdgeSet {
  /** The edges u0, v0, u1, v1, …. It is only ever appended to, or replaced whole. */
  ends = new IdList();
  /** Open addressing, at most half full. A slot is an edge's hash, then where it ends in `ends`. */
  private table = new Int32Array(16);

  get size(): number {
    return this.ends.length / 2;
  }

  /**
   * Adds the edge that starts at `source`'s id `at`, unless it is a repeat or a self-loop. Returns
   * false, and adds nothing, if it would be one more than `limit`.
   */
  add(source: IdList, at: number, hash: number, limit: number): boolean {
    const { ends, table } = this;
    const mask = table.length - 2;
    let slot = (hash << 1) & mask;
    for (; table[slot + 1] !== 0; slot = (slot + 2) & mask) {
      if (table[slot] !== hash) continue;
      const u = table[slot + 1] - 2;
      const match = isSameId(source, at, ends, u) ? u : u + 1;
      if (isSameId(source, at, ends, match) && isSameId(source, at + 1, ends, match ^ 1)) {
        return true;
      }
    }
    if (isSameId(source, at, source, at + 1)) return true;
    if (ends.length >= 2 * limit) return false;
    copyId(source, at, ends);
    copyId(source, at + 1, ends);
    table[slot] = hash;
    table[slot + 1] = ends.length;
    if (2 * ends.length > table.length) this.grow();
    return true;
  }

  /** Empties the set, and leaves the old `ends` as they were. */
  clear(): void {
    const { length, nameCount, nameByteCount } = this.ends;
    this.ends = new IdList();
    this.ends.reserve(length, nameCount, nameByteCount);
    this.table.fill(0);
  }

  private grow(): void {
    requireGraphFits(0, this.size);
    const old = this.table;
    const table = new Int32Array(2 * old.length);
    const mask = table.length - 2;
    for (let i = 0; i < old.length; i += 2) {
      if (old[i + 1] === 0) continue;
      let slot = (old[i] << 1) & mask;
      while (table[slot + 1] !== 0) slot = (slot + 2) & mask;
      table[slot] = old[i];
      table[slot + 1] = old[i + 1];
    }
    this.table = table;
  }
}
