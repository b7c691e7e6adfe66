import { afterEach, describe, expect, it, vi } from "vitest";
import { GraphBuilder } from "../../src/graph/builder";
import { parseGraph, readGraph } from "../../src/io/node";
import { mergeTasks, partitionEdges, runTask } from "../../src/partition/index";
import { cliqueEdges, randomEdges, range, starEdges, wheelEdges } from "../support/graphs";
import { hasRealData, realFiles } from "../support/real-data";
import { countInParts, expectSame, finish, rowsOf, scratchDirectories, sourceOf } from "./support";

const newDirectory = scratchDirectories();
afterEach(() => vi.restoreAllMocks());

async function check(edges, maxEdges) {
  const source = sourceOf(edges);
  const merged = await countInParts(source, { directory: newDirectory(), maxEdges, header: false });
  await expectSame(merged, parseGraph(source, { header: false }));
  return merged;
}

/** Runs the tasks under a lower limit than they were planned for, and checks that it holds. */
async function checkSplitting(edges, plannedEdges, maxEdges) {
  const source = sourceOf(edges);
  const options = { directory: newDirectory(), maxEdges: plannedEdges, header: false };
  const partition = await partitionEdges(source, options);
  const built = vi.spyOn(GraphBuilder.prototype, "finish");
  for (const task of partition.tasks) await runTask({ ...task, maxEdges });
  const sizes = built.mock.results.map(
    ({ value: { edgeCount, dropped } }) => edgeCount + dropped.duplicates + dropped.selfLoops,
  );
  built.mockRestore();
  expect(sizes.length).toBeGreaterThan(partition.tasks.length);
  expect(Math.max(...sizes)).toBeLessThanOrEqual(maxEdges);
  await expectSame(await mergeTasks(partition), parseGraph(source, { header: false }));
}

const SPELLINGS = {
  "small integers": (v) => v,
  "sparse, negative and large integers": (v) => (v % 3 === 0 ? -v - 1 : v * 40_000_000_007),
  names: (v) => `nœud-${v}`,
  "integers among names": (v) => (v === 7 ? "007" : v),
};

describe("totals and nodes equal those in memory", () => {
  for (const [name, spell] of Object.entries(SPELLINGS)) {
    it.each([10_000, 2999, 700, 150])(`with ${name} as ids, at maxEdges %i`, async (maxEdges) => {
      const edges = randomEdges(maxEdges, 200, 3000, 2).map((pair) => pair.map(spell));
      expect((await check(edges, maxEdges)).triangleCount).toBeGreaterThan(1000);
    });
  }

  it("when most buckets are empty", async () => {
    for (const seed of range(12)) await check(randomEdges(seed, 4 + seed, 30), 1 + (seed % 4));
  });

  it("with no edge, and with only self-loops", async () => {
    expect((await check([], 10)).nodeCount).toBe(0);
    const loops = range(50).map((v) => [v, v]);
    expect(await check(loops, 10)).toMatchObject({ nodeCount: 50, edgeCount: 0 });
  });

  it("when a colour has more nodes than the merge may hold", async () => {
    const triangles = range(20_000).flatMap((i) => cliqueEdges(3, 3 * i));
    const merged = await check(triangles, 16_000);
    expect((await rowsOf(merged.nodes)).every(({ id }, index) => id === index)).toBe(true);
  });

  it("with declared nodes that have no edge", async () => {
    const text = "%%MatrixMarket matrix coordinate pattern symmetric\n900 900 3\n2 1\n3 1\n3 2\n";
    const merged = await countInParts(Buffer.from(text), {
      directory: newDirectory(),
      maxEdges: 300,
    });
    expect(merged).toMatchObject({ nodeCount: 900, triangleCount: 1 });
    await expectSame(merged, parseGraph(text));
  });
});

describe("a task that comes out too large is split until it fits", () => {
  it("for a star", () => checkSplitting(starEdges(5000), 400, 400));
  it("for a wheel", () => checkSplitting(wheelEdges(4000), 600, 600));
  it("for one colour", () => checkSplitting(cliqueEdges(70), 10_000, 300));
  it("for names", () => {
    const edges = randomEdges(1, 300, 6000, 3).map((pair) => pair.map((v) => `n${v}`));
    return checkSplitting(edges, 3000, 256);
  });
  it("for an edge that is repeated more often than maxEdges", () => {
    const repeats = range(3000).map((i) => (i % 2 ? ["a", "b"] : ["b", "a"]));
    const loops = range(1000).map((i) => [i % 5, i % 5]);
    return checkSplitting([...loops, ["b", "c"], ...repeats, ["c", "a"]], 5000, 300);
  });
});

it("survives JSON, and tasks that run twice, at once and in any order", async () => {
  const source = sourceOf(randomEdges(2, 100, 1000));
  const made = await partitionEdges(source, { directory: newDirectory(), maxEdges: 300 });
  const partition = JSON.parse(JSON.stringify(made));
  expect(partition).toEqual(made);
  await Promise.all([...partition.tasks.toReversed(), ...partition.tasks].map(runTask));
  await expectSame(await mergeTasks(partition), parseGraph(source));
});

it("reads a stream once, and reports rising progress", async () => {
  const source = sourceOf(randomEdges(3, 100, 1000));
  async function* chunks() {
    for (let i = 0; i < source.length; i += 100) yield source.subarray(i, i + 100);
  }
  const fractions = [];
  const options = {
    directory: newDirectory(),
    maxEdges: 300,
    onProgress: (f) => fractions.push(f),
  };
  await expectSame(await finish(await partitionEdges(chunks(), options)), parseGraph(source));
  expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
  expect(fractions.at(-1)).toBe(1);
});

describe.skipIf(!hasRealData)("real networks", () => {
  const small = realFiles("graphs").filter(({ edgeCount }) => edgeCount < 200_000);
  for (const { file, path, edgeCount } of small) {
    it(file, async () => {
      const maxEdges = Math.ceil(edgeCount / 3) + 1;
      const merged = await countInParts(path, { directory: newDirectory(), maxEdges });
      await expectSame(merged, await readGraph(path));
    });
  }
});
