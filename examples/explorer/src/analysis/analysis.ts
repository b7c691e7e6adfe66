// What the page can ask about one network. Each answer is a table, ready to draw or to download.
import { commonNeighbors, type Estimate, type Graph, type RichClub, type Score } from "triadic";
import * as parallel from "triadic/parallel";

type Watch = parallel.ParallelOptions;

export async function timed<T>(work: () => Promise<T>): Promise<{ value: T; ms: number }> {
  const start = performance.now();
  const value = await work();
  return { value, ms: performance.now() - start };
}

/** Runs the steps in turn, each with an equal share of the progress bar. */
async function inTurn<T>(steps: ((watch: Watch) => Promise<T>)[], { signal, onProgress }: Watch) {
  const results: { value: T; ms: number }[] = [];
  for (const [i, step] of steps.entries()) {
    const share = (fraction: number): void => onProgress?.((i + fraction) / steps.length);
    results.push(await timed(() => step({ signal, onProgress: share })));
  }
  return results;
}

/** The figures that have both an exact and a sampled form. */
const FIGURES = [
  ["triangleCount", parallel.triangleCount, parallel.estimateTriangleCount],
  ["transitivity", parallel.transitivity, parallel.estimateTransitivity],
  ["averageClustering", parallel.averageClustering, parallel.estimateAverageClustering],
] as const;

function clubRows({ coefficient, nodeCount, edgeCount }: RichClub) {
  return Array.from(coefficient, (density, k) => {
    return { k, nodes: nodeCount[k], edges: edgeCount[k], coefficient: density };
  });
}

/** `makeMs` is the time that it took to read or generate the graph. */
export function analysisOf(graph: Graph, makeMs: number) {
  // Several tables are made from each of these.
  let exact: { value: number; ms: number }[] | undefined;
  let nodes: { id: string | number; degree: number; triangles: number; clustering: number }[];

  async function exactFigures(watch: Watch) {
    const steps = FIGURES.map(([, measure]) => {
      return (share: Watch) => measure(graph, share);
    });
    exact ??= await inTurn(steps, watch);
    return exact;
  }

  async function nodeRows(watch: Watch) {
    nodes ??= Array.from(await parallel.localTriangles(graph, watch), ([id, triangles]) => {
      const degree = graph.degree(id);
      const wedgeCount = (degree * (degree - 1)) / 2;
      return { id, degree, triangles, clustering: wedgeCount ? triangles / wedgeCount : 0 };
    });
    return nodes;
  }

  return {
    async summary(watch: Watch) {
      const measured = await exactFigures(watch);
      const known = ["nodeCount", "edgeCount", "maxDegree", "wedgeCount"] as const;
      return [
        ...known.map((figure) => ({ figure, value: graph[figure], ms: makeMs })),
        ...FIGURES.map(([figure], i) => ({ figure, ...measured[i] })),
      ];
    },

    async byDegree(watch: Watch) {
      const counts = new Float64Array(graph.maxDegree + 1);
      const sums = new Float64Array(graph.maxDegree + 1);
      for (const { degree, clustering } of await nodeRows(watch)) {
        counts[degree]++;
        sums[degree] += clustering;
      }
      return Array.from(counts, (count, degree) => {
        return { degree, nodes: count, meanClustering: sums[degree] / count };
      }).filter((row) => row.nodes > 0);
    },

    /** Ties go to the larger degree. */
    async topNodes(watch: Watch, minDegree: number, limit: number) {
      return (await nodeRows(watch))
        .filter(({ degree }) => degree >= minDegree)
        .sort((a, b) => b.clustering - a.clustering || b.degree - a.degree)
        .slice(0, limit);
    },

    async richClub(watch: Watch) {
      return clubRows(await parallel.richClub(graph, watch));
    },

    async normalizedRichClub(watch: Watch, nullModels: number) {
      const club = await parallel.normalizedRichClub(graph, { nullModels, seed: 1, ...watch });
      return clubRows(club).map((row, k) => {
        return { ...row, nullMean: club.nullMean[k], ratio: club.ratio[k], pValue: club.pValue[k] };
      });
    },

    async missingLinks(watch: Watch, score: Score, limit: number) {
      const scores = await parallel.similarity(graph, score, watch);
      const common = commonNeighbors(graph);
      return (await scores.top(limit, { adjacent: false })).map(({ source, target, value }) => {
        return { source, target, commonNeighbors: common.get(source, target), score: value };
      });
    },

    async estimates(watch: Watch, epsilon: number, delta: number) {
      const measured = await exactFigures(watch);
      const steps = FIGURES.map(([, , estimate]) => {
        return (share: Watch) => estimate(graph, { epsilon, delta, fallback: false, ...share });
      });
      return (await inTurn<Estimate>(steps, watch)).map(({ value: estimate, ms }, i) => {
        const { value, low, high, guarantee } = estimate;
        const { error, samples, seed } = guarantee;
        const truth = { figure: FIGURES[i][0], exact: measured[i].value, exactMs: measured[i].ms };
        return { ...truth, estimate: value, low, high, error, epsilon, delta, samples, seed, ms };
      });
    },
  };
}

export type Analysis = ReturnType<typeof analysisOf>;
export type Question = keyof Analysis;
export type Rows<Q extends Question> = Awaited<ReturnType<Analysis[Q]>>;
export type Arguments<Q extends Question> =
  Parameters<Analysis[Q]> extends [unknown, ...infer Rest] ? Rest : never;
