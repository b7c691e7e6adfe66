import { Span } from "../core/span";

/**
 * The best `capacity` entries so far, in a heap with the worst at its root. Of two entries with
 * one value, that of the smaller key is the better, so no order of arrival changes the outcome.
 */
@unmanaged
export class Ranking {
  size: u32;
  capacity: u32;
  values: Span<f64>;
  keys: Span<u64>;

  /** The value to reach. Values are never negative. */
  @inline get least(): f64 {
    return this.size < this.capacity ? -1 : this.values[0];
  }

  @inline private isWorse(index: u32, value: f64, key: u64): bool {
    const own = this.values[index];
    return (u32(own < value) | (u32(own === value) & u32(this.keys[index] > key))) !== 0;
  }

  @inline private put(index: u32, value: f64, key: u64): void {
    this.values[index] = value;
    this.keys[index] = key;
  }

  /** Offers each partner with its value. Its key is `keyBase` plus the partner. */
  offerAll(partners: Span<u32>, values: Span<f64>, count: u32, keyBase: u64): void {
    let i: u32 = 0;
    for (; i < count && this.size < this.capacity; i++)
      this.insert(values[i], keyBase + partners[i]);
    let least = this.values[0];
    let leastKey = this.keys[0];
    for (; i < count; i++) {
      const key = keyBase + partners[i];
      if ((u32(values[i] > least) | (u32(values[i] === least) & u32(key < leastKey))) === 0)
        continue;
      this.replaceWorst(values[i], key);
      least = this.values[0];
      leastKey = this.keys[0];
    }
  }

  /** Empties the ranking into the arrays, best first, and returns how many there were. */
  drain(partners: Span<u32>, values: Span<f64>): u32 {
    const count = this.size;
    while (this.size > 0) {
      const last = --this.size;
      partners[last] = <u32>this.keys[0];
      values[last] = this.values[0];
      this.replaceWorst(this.values[last], this.keys[last]);
    }
    return count;
  }

  private insert(value: f64, key: u64): void {
    let index = this.size++;
    while (index > 0) {
      const parent = (index - 1) >> 1;
      if (this.isWorse(parent, value, key)) break;
      this.put(index, this.values[parent], this.keys[parent]);
      index = parent;
    }
    this.put(index, value, key);
  }

  private replaceWorst(value: f64, key: u64): void {
    let index: u32 = 0;
    for (let child: u32 = 1; child < this.size; child = 2 * index + 1) {
      child +=
        u32(child + 1 < this.size) &
        u32(this.isWorse(child + 1, this.values[child], this.keys[child]));
      if (!this.isWorse(child, value, key)) break;
      this.put(index, this.values[child], this.keys[child]);
      index = child;
    }
    this.put(index, value, key);
  }
}
