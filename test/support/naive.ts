// Slow, obvious twins of the kernels, on nodes 0 … n - 1.
import { range } from "./graphs";

export function neighborSets(nodeCount, edges) {
  const sets = range(nodeCount).map(() => new Set());
  for (const [u, v] of edges) {
    if (u === v) continue;
    sets[u].add(v);
    sets[v].add(u);
  }
  return sets;
}

export const commonOf = (sets, u, v) => [...sets[u]].filter((w) => sets[v].has(w));

export function trianglesOf(sets) {
  const triangles = [];
  for (const u of range(sets.length)) {
    for (const v of sets[u]) {
      if (v > u) for (const w of commonOf(sets, u, v)) if (w > v) triangles.push([u, v, w]);
    }
  }
  return triangles;
}

export function trianglesAt(sets) {
  const counts = sets.map(() => 0);
  for (const triangle of trianglesOf(sets)) for (const v of triangle) counts[v]++;
  return counts;
}

export const wedgesAt = (sets) => sets.map(({ size }) => Math.abs(size * (size - 1)) / 2);

export function clusteringAt(sets, lowValue = 0) {
  const wedges = wedgesAt(sets);
  return trianglesAt(sets).map((count, v) => (wedges[v] === 0 ? lowValue : count / wedges[v]));
}

export const sum = (values) => Array.from(values).reduce((total, value) => total + value, 0);
