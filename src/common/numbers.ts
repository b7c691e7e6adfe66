/** The first index of `sorted` that holds at least `value`. */
export function lowerBound(sorted: ArrayLike<number>, value: number): number {
  let low = 0;
  for (let high = sorted.length; low < high; ) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** C(count, 2). */
export function pairsAmong(count: number): number {
  return count < 2 ? 0 : (count * (count - 1)) / 2;
}
