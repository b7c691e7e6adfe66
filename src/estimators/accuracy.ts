// Turns the accuracy that a user asks for into a sample size and a guarantee.
import {
  checkBoolean,
  checkChoice,
  checkInteger,
  checkNumber,
  checkShare,
  resolveSeed,
  wrongValue,
} from "../common/arguments";
import { formatCount } from "../common/describe";
import { CapacityError } from "../common/errors";
import type { Guarantee } from "./guarantee";
import { type Bound, leastShareFor, type Ranges, relativeSize } from "./sample-size";

export interface Accuracy {
  /** The largest error: 0.01 if left out where it is additive, and 0.1 where it is relative. */
  epsilon?: number;
  /** The chance of a larger error: 0.01 if left out. */
  delta?: number;
  /** In place of `epsilon`. The result reports the ε that they buy. */
  samples?: number;
  seed?: number;
  /** `"proven"` if left out. */
  bound?: Bound;
  /** Return the exact answer where it is cheaper than the sample: true if left out. */
  fallback?: boolean;
}

/** How far down a relative ε reaches. Give one or the other. */
export interface Reach {
  /** The least count (of triangles, edges or common neighbours) that the relative ε covers. */
  floor?: number;
  /** The same as a share, the papers' p or η: 0.01 if left out. */
  threshold?: number;
}

export const ACCURACY_KEYS = ["epsilon", "delta", "samples", "seed", "bound", "fallback"] as const;
export const REACH_KEYS = [...ACCURACY_KEYS, "floor", "threshold"] as const;

/** Minutes of work, and within the 32-bit counts that the samplers keep. */
export const MAX_SAMPLES = 1e9;

/** A request, checked. `guarantee` holds if its samples are drawn. */
export interface Sampling {
  guarantee: Guarantee;
  fallback: boolean;
}

export function checkSampling(
  given: Accuracy,
  error: Guarantee["error"],
  sizeAt: (bound: Bound, epsilon: number, delta: number) => number,
): Sampling {
  const {
    epsilon: asked = error === "additive" ? 0.01 : 0.1,
    delta = 0.01,
    bound = "proven",
    fallback = true,
  } = given;
  let epsilon = checkShare("epsilon", asked);
  checkShare("delta", delta);
  checkChoice("bound", bound, ["proven", "paper"]);
  checkBoolean("fallback", fallback);

  let samples = Math.max(1, Math.ceil(sizeAt(bound, epsilon, delta)));
  if (given.samples !== undefined) {
    if (given.epsilon !== undefined) throw new RangeError("give epsilon or samples, not both");
    samples = checkInteger("samples", given.samples, 1);
    epsilon = leastShareFor(samples, (share) => sizeAt(bound, share, delta));
    if (epsilon === 1) {
      const least = Math.floor(sizeAt(bound, 1, delta)) + 1;
      throw wrongValue("samples", `at least ${least}, for an epsilon below 1`, samples);
    }
  }
  const seed = resolveSeed(given.seed);
  return {
    guarantee: { error, epsilon, delta, floor: 0, samples, seed, bound, exact: false },
    fallback,
  };
}

/** `scale` is the count of a range of probability 1. */
export function checkRelativeSampling(
  given: Accuracy & Reach,
  ranges: Ranges,
  scale: number,
): Sampling {
  let { floor, threshold = 0.01 } = given;
  if (floor === undefined) {
    checkNumber("threshold", threshold, "a number in (0, 1]", (share) => share > 0 && share <= 1);
    floor = threshold * scale;
  } else {
    if (given.threshold !== undefined) throw new RangeError("give floor or threshold, not both");
    checkNumber("floor", floor, "a positive number", (count) => count > 0 && count < Infinity);
    threshold = Math.max(Number.MIN_VALUE, Math.min(1, floor / scale));
  }
  const sampling = checkSampling(given, "relative", (bound, epsilon, delta) => {
    return relativeSize(ranges, bound, epsilon, delta, threshold);
  });
  return { ...sampling, guarantee: { ...sampling.guarantee, floor, threshold } };
}

/**
 * Whether to answer exactly. The costs come from counts, never from a clock or a cache, so that a
 * seed fixes the result. Throws if the sample is impossible and may not be replaced.
 */
export function fallsBack(
  { guarantee, fallback }: Sampling,
  sampleCost: number,
  exactCost: number,
): boolean {
  const { samples } = guarantee;
  if (samples <= MAX_SAMPLES) return fallback && exactCost <= sampleCost;
  if (fallback) return true;
  throw new CapacityError(
    `this accuracy needs ${formatCount(samples)} samples, and the limit is ${formatCount(MAX_SAMPLES)}. ` +
      "Ask for less, or leave fallback on for the exact answer",
    samples,
    MAX_SAMPLES,
  );
}
