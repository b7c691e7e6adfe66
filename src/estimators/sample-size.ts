// How many samples each promise takes. docs/estimates.md proves the proven sizes.
// Sizes here are not yet rounded up, so that they can be inverted.

/** `"proven"` keeps the promise. `"paper"` takes the source paper's smaller sample, which may not. */
export type Bound = "proven" | "paper";

/** The ranges whose probabilities an estimator measures, all from one sample. */
export interface Ranges {
  /** N: how many there are. */
  count: number;
  /** μ: an upper bound on the sum of their probabilities. */
  mass: number;
  /** d: the paper's bound on their VC dimension. */
  dimension: number;
}

/** The unknown constant of the VC-dimension theorems, at the value that the papers use. */
const PAPER_CONSTANT = 0.5;

/** ln(2 · count / δ), without overflow at a tiny δ. */
function unionLog(count: number, delta: number): number {
  return Math.log(2 * count) - Math.log(delta);
}

/** Hoeffding's bound with a union bound: each of `count` means is within ε. */
export function hoeffdingSize(count: number, epsilon: number, delta: number): number {
  return unionLog(Math.max(count, 1), delta) / (2 * epsilon ** 2);
}

/** Every range's error is at most ε · max(its probability, `threshold`). */
export function relativeSize(
  ranges: Ranges,
  bound: Bound,
  epsilon: number,
  delta: number,
  threshold: number,
): number {
  const perLog = 1 / (epsilon ** 2 * threshold);
  if (bound === "paper") {
    return PAPER_CONSTANT * perLog * (-ranges.dimension * Math.log(threshold) - Math.log(delta));
  }
  const count = Math.min(ranges.count, ranges.mass / threshold);
  return (2 + (2 * epsilon) / 3) * perLog * Math.max(2, unionLog(count, delta));
}

/** Every range's error is at most ε. */
export function additiveSize(ranges: Ranges, bound: Bound, epsilon: number, delta: number): number {
  if (bound === "paper")
    return (PAPER_CONSTANT / epsilon ** 2) * (ranges.dimension - Math.log(delta));
  return Math.min(
    hoeffdingSize(ranges.count, epsilon, delta),
    relativeSize(ranges, bound, epsilon, delta, 1),
  );
}

/** The successes to wait for, so that their rate is within a relative ε (Dagum, Karp, Luby and Ross). */
export function stoppingCount(epsilon: number, delta: number): number {
  return 1 + (4 * (Math.E - 2) * (1 + epsilon) * unionLog(1, delta)) / epsilon ** 2;
}

/** The least share in (0, 1] at which `sizeAt`, which falls, is at most `samples`; 1 if none is. */
export function leastShareFor(samples: number, sizeAt: (share: number) => number): number {
  let low = 0;
  let high = 1;
  for (let middle = 0.5; middle > low && middle < high; middle = (low + high) / 2) {
    if (sizeAt(middle) <= samples) high = middle;
    else low = middle;
  }
  return high;
}

/** ⌊lg x⌋ for an integer x, exactly, and 0 below 1. */
export function floorLog2(x: number): number {
  return x < 1 ? 0 : x.toString(2).length - 1;
}

/** The papers' dimension for local clustering and for the rich club: ⌊lg(Δ - 1)⌋ + 1. */
export function degreeDimension(maxDegree: number): number {
  return floorLog2(maxDegree - 1) + 1;
}
