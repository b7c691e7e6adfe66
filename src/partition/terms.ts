// The count of a graph as a weighted sum of counts on parts of it. With t(·) the triangles, in
// total or at a node, of a union of buckets, and ρ colours:
//
//   T = Σ(i<j<k) t(ij, jk, ik) + Σ(i<j) t(ii, ij, jj) - (ρ - 2) · Σ(i) t(ii)
//
// The last two sums hold each edge once on balance, so they give the degrees too.
import type { PartitionStore } from "./manifest";

/** Three colours stand for the edges between them. One or two stand for all edges among them. */
export interface Term {
  /** Ascending. */
  colors: number[];
  colorCount: number;
  weight: number;
}

/** Whether there is any edge between two colours, the smaller first. */
export type HasEdges = (a: number, b: number) => boolean;

export const hasDegrees = (term: Term): boolean => term.colors.length < 3;

/** The pairs of colours whose edges make up the term. */
export function bucketsOf(term: Term): [number, number][] {
  const { colors } = term;
  return colors.flatMap((a, i) =>
    colors.slice(hasDegrees(term) ? i : i + 1).map((b): [number, number] => [a, b]),
  );
}

/** A term of three colours has no triangle unless each of its buckets has an edge. */
function isWorthCounting(term: Term, hasEdges: HasEdges): boolean {
  return bucketsOf(term).every(([a, b]) => hasEdges(a, b));
}

/** The terms that add up to `weight` times the graph among `colors`, but for the empty ones. */
function expand({ colors, colorCount, weight }: Term, hasEdges: HasEdges): Term[] {
  const terms: Term[] = [];
  colors.forEach((a, i) => {
    colors.slice(i + 1).forEach((b, j, later) => {
      if (!hasEdges(a, b)) return;
      terms.push({ colors: [a, b], colorCount, weight });
      for (const c of later.slice(j + 1)) {
        const triple = { colors: [a, b, c], colorCount, weight };
        if (isWorthCounting(triple, hasEdges)) terms.push(triple);
      }
    });
    // Each pair that is counted holds bucket aa once, and the sum must hold it once in all.
    const pairCount = colors.filter(
      (b) => b !== a && hasEdges(Math.min(a, b), Math.max(a, b)),
    ).length;
    if (pairCount !== 1 && hasEdges(a, a)) {
      terms.push({ colors: [a], colorCount, weight: weight * (1 - pairCount) });
    }
  });
  return terms;
}

/** The terms of a whole partition: one for each task. */
export function termsOf({ colorCount, bucketSizes }: PartitionStore): Term[] {
  const colors = bucketSizes.map((_, color) => color);
  return expand({ colors, colorCount, weight: 1 }, (a, b) => bucketSizes[b][a] > 0);
}

/** The same nodes under a finer colouring: four or six colours, each a part of one of the term's. */
export function refine({ colors, colorCount, weight }: Term): Term {
  const parts = colors.length === 1 ? [0, 1, 2, 3] : [0, 1];
  return {
    colors: colors.flatMap((color) => parts.map((part) => parts.length * color + part)),
    colorCount: parts.length * colorCount,
    weight,
  };
}

/** Smaller terms that add up to `term`. `hasEdges` speaks of the colours of `refine(term)`. */
export function split(term: Term, hasEdges: HasEdges): Term[] {
  const finer = refine(term);
  if (hasDegrees(term)) return expand(finer, hasEdges);
  const halves = [0, 1, 2, 3, 4, 5, 6, 7].map((choice) => ({
    ...finer,
    colors: term.colors.map((color, side) => 2 * color + ((choice >> side) & 1)),
  }));
  return halves.filter((half) => isWorthCounting(half, hasEdges));
}
