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

/** `target` has room for the token. */
export function copyId(source: IdList, i: number, target: IdList): void {
  let token = source.tokens[i];
  if (token >= NAMED) {
    const start = source.nameOffsets[token - NAMED];
    const end = source.nameOffsets[token - NAMED + 1];
    target.reserve(0, 1, end - start);
    let q = target.nameByteCount;
    for (let p = start; p < end; p++) target.nameBytes[q++] = source.nameBytes[p];
    token = NAMED + target.nameCount++;
    target.nameOffsets[target.nameCount] = q;
  }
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
  /** The edges u0, v0, u1, v1, …. Only `clear` changes those that are there. */
  readonly ends = new IdList();
  /**
   * Open addressing, at most two thirds full. A slot holds an edge's number, from 1, in the bits
   * that a position takes, and the rest of the edge's hash above them.
   */
  private readonly table: Int32Array;
  /** The unfinished changes that would go back to this set if they failed. */
  markCount = 0;

  constructor(readonly capacity: number) {
    this.ends.reserve(2 * capacity);
    this.table = new Int32Array(2 ** Math.ceil(Math.log2(1.5 * capacity)));
    // Filling touches each page once, where a probe and then a store would fault twice.
    this.clear();
  }

  clear(): void {
    this.ends.clear();
    this.table.fill(0);
  }

  get size(): number {
    return this.ends.length / 2;
  }

  /**
   * Adds edges of `source`, but no repeat and no self-loop. `found` holds, for each, the position
   * of its first end after `first`, and its hash. Returns false if it stopped for want of room.
   */
  add(source: IdList, first: number, found: Int32Array): boolean {
    const { ends, table, capacity } = this;
    const { tokens } = source;
    const kept = ends.tokens;
    const mask = table.length - 1;
    for (let i = 0; i < found.length; i += 2) {
      const at = first + found[i];
      const tag = found[i + 1] & ~mask;
      let slot = found[i + 1] & mask;
      let entry = table[slot];
      while (entry !== 0 && !((entry & ~mask) === tag && this.holds(entry & mask, source, at))) {
        slot = (slot + 1) & mask;
        entry = table[slot];
      }
      const u = tokens[at] | 0;
      const v = tokens[at + 1] | 0;
      const areSmall = (u | v) >= 0;
      if (entry !== 0 || (areSmall ? u === v : isSameId(source, at, source, at + 1))) continue;
      if (ends.length === 2 * capacity) return false;
      if (areSmall) {
        kept[ends.length++] = u;
        kept[ends.length++] = v;
      } else {
        copyId(source, at, ends);
        copyId(source, at + 1, ends);
      }
      table[slot] = tag | (ends.length >> 1);
    }
    return true;
  }

  /** Whether the edge of this number is the one at `source`'s id `at`, in either direction. */
  private holds(number: number, source: IdList, at: number): boolean {
    const { ends } = this;
    const u = 2 * number - 2;
    return (
      (isSameId(source, at, ends, u) && isSameId(source, at + 1, ends, u + 1)) ||
      (isSameId(source, at, ends, u + 1) && isSameId(source, at + 1, ends, u))
    );
  }
}
