import { withWorkspace } from "../engine/local";
import type { IdList } from "../graph/id-list";
import { EdgeSet } from "./edge-set";
import { NodeHasher } from "./node-hash";
import { MAX_COLORS, type Settings } from "./settings";

/** The ends hashed at a time: few enough that every copy finds them in the first-level cache. */
const RUN_ENDS = 2048;

/**
 * The edges whose ends have one colour, in each copy. A copy that would pass its limit doubles the
 * colours under the pooled estimator, and is discarded under the paper's. More edges never undo
 * either, so the outcome depends only on the set of edges.
 */
export class Sample {
  colors: number;
  /** A discarded copy is `undefined`. */
  readonly copies: (EdgeSet | undefined)[];

  constructor(readonly settings: Settings) {
    this.colors = settings.colors;
    this.copies = Array.from({ length: settings.copies }, () => new EdgeSet());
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
        const length =
          2 * workspace.kernels.sparsify(hasher.hashesIn(k), count, this.colors, found);
        if (length === 0) return true;
        const edges = workspace.view(Int32Array, found, length);
        for (let i = 0; i < length; i += 2) {
          if (!set.add(ends, first + edges[i], edges[i + 1], settings.limit)) return false;
        }
        return true;
      };

      for (let first = 0; first < ends.length; first += capacity) {
        const count = Math.min(capacity, ends.length - first);
        hasher.select(first, count);
        for (let k = only ?? 0; k <= last; k++) while (!offer(k, first, count)) this.overflow(k);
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
    const marks = copies.map(
      (set) => set && { set, ends: set.ends, length: set.ends.length, names: set.ends.nameCount },
    );
    try {
      change();
    } catch (error) {
      this.colors = colors;
      marks.forEach((mark, k) => {
        if (!mark) return;
        const { set, ends, length, names } = mark;
        copies[k] = set;
        if (set.ends === ends && ends.length === length) return;
        set.ends = Object.assign(ends, { length, nameCount: names });
        this.refill(k);
      });
      throw error;
    }
  }

  private overflow(k: number): void {
    if (this.settings.estimator === "pooled" && 2 * this.colors <= MAX_COLORS) {
      this.colors *= 2;
      this.refill(k);
    } else this.copies[k] = undefined;
  }

  /** Offers a copy its own edges afresh, which drops those whose ends no longer agree. */
  private refill(k: number): void {
    const set = this.copies[k];
    if (!set) return;
    const { ends } = set;
    set.clear();
    this.add(ends, k);
  }
}
