import { withWorkspace } from "../engine/local";
import { requireGraphFits } from "../graph/builder";
import type { IdList } from "../graph/id-list";
import { EdgeSet } from "./edge-set";
import { NodeHasher, RUN_ENDS } from "./node-hash";
import { MAX_COLORS, type Settings } from "./settings";

/** A full set is made anew, this much larger: fewer rebuilds, against room that stays empty. */
const GROWTH = 8;

/** The next capacity above `capacity`. They are counted down from `limit`, to end right on it. */
function nextCapacity(capacity: number, limit: number): number {
  let next = Math.min(limit, 2 ** 53);
  while (Math.floor(next / GROWTH) > capacity) next = Math.floor(next / GROWTH);
  return next;
}

/**
 * The edges whose ends have one colour, in each copy. A copy that would pass its limit doubles the
 * colours under the pooled estimator, and is discarded under the paper's. More edges never undo
 * either, so the outcome depends only on the set of edges.
 */
export class Sample {
  colors: number;
  /** A discarded copy is `undefined`. */
  readonly copies: (EdgeSet | undefined)[];
  /** The set last replaced. Doubling swaps two sets, or garbage would pile up with each round. */
  private spare: EdgeSet | undefined;

  constructor(readonly settings: Settings) {
    this.colors = settings.colors;
    const capacity = nextCapacity(1, settings.limit);
    this.copies = Array.from({ length: settings.copies }, () => new EdgeSet(capacity));
  }

  /** Offers the edges u0, v0, u1, v1, … to every copy, or only to copy `only`. */
  add(ends: IdList, only?: number): void {
    const { copies, settings } = this;
    const last = only ?? copies.length - 1;
    const capacity = Math.min(ends.length, RUN_ENDS);
    if (capacity === 0) return;
    withWorkspace((workspace) => {
      const hasher = new NodeHasher(workspace, ends, settings.seed, capacity);
      const found = workspace.allocate(4 * capacity);

      /** False if the copy filled up before the end of the run. */
      const offer = (k: number, first: number, count: number): boolean => {
        const set = copies[k];
        if (!set) return true;
        const edgeCount = workspace.kernels.sparsify(hasher.hashesIn(k), count, this.colors, found);
        return (
          edgeCount === 0 || set.add(ends, first, workspace.view(Int32Array, found, 2 * edgeCount))
        );
      };

      for (let first = 0; first < ends.length; first += capacity) {
        const count = Math.min(capacity, ends.length - first);
        hasher.select(first, count);
        for (let k = only ?? 0; k <= last; k++) while (!offer(k, first, count)) this.makeRoom(k);
      }
    });
  }

  /** Adds the edges of a sample of the same settings. */
  merge(other: Sample): void {
    const isCoarser = other.colors > this.colors;
    if (isCoarser) this.colors = other.colors;
    other.copies.forEach((set, k) => {
      if (!set) this.copies[k] = undefined;
      else {
        if (isCoarser) this.refill(k);
        this.add(set.ends, k);
      }
    });
  }

  /** Calls `change`, and undoes it if it throws. That holds on to the edges now kept, and no more. */
  atomically(change: () => void): void {
    const { colors, copies } = this;
    const marks = copies.map((set) => {
      if (!set) return undefined;
      set.markCount++;
      return { set, length: set.ends.length, nameCount: set.ends.nameCount };
    });
    try {
      change();
    } catch (error) {
      this.colors = colors;
      marks.forEach((mark, k) => {
        if (!mark) return;
        const { set, ...counts } = mark;
        if (copies[k] === set && set.ends.length === counts.length) return;
        copies[k] = set;
        Object.assign(set.ends, counts);
        this.refill(k);
      });
      throw error;
    } finally {
      for (const mark of marks) if (mark) mark.set.markCount--;
    }
  }

  private makeRoom(k: number): void {
    const { estimator, limit } = this.settings;
    const { capacity } = this.copies[k] as EdgeSet;
    if (capacity < limit) {
      requireGraphFits(0, capacity);
      this.refill(k, nextCapacity(capacity, limit));
    } else if (estimator === "pooled" && 2 * this.colors <= MAX_COLORS) {
      this.colors *= 2;
      this.refill(k);
    } else this.copies[k] = undefined;
  }

  /** Moves a copy's edges to a new set, which leaves behind those whose ends no longer agree. */
  private refill(k: number, capacity?: number): void {
    const old = this.copies[k];
    if (!old) return;
    const { spare } = this;
    capacity ??= old.capacity;
    const isFit = spare?.capacity === capacity && spare.markCount === 0;
    if (isFit) spare.clear();
    this.copies[k] = isFit ? spare : new EdgeSet(capacity);
    this.spare = old;
    this.add(old.ends, k);
  }
}
