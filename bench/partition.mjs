// Counting in parts: `npm run bench -- partition [large [EDGES] | scattered [EDGES] | fits [NAME…]]`.
// The large graph needs about 10 GB of disk in the temporary directory, and some minutes.
import { appendFileSync, readdirSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { generateRmat, summarize } from "triadic";
import { readGraph } from "triadic/io";
import { mergeTasks, partitionEdges, removePartition, runTask } from "triadic/partition";
import { benchmarkGraphs, plainTextPath, savedGraph, scratchPath } from "./support/graphs.mjs";
import { bestTime, bestTimes, checkAnswer } from "./support/measure.mjs";
import { figure, printTable, times } from "./support/report.mjs";

/** Each node of the ring links to this many that follow it, and so to twice as many in all. */
const REACH = 20;
/** A prime. Multiplying the ids by it is the worst case, in which no neighbours share a cache line. */
const SCATTERING_STRIDE = 98_765_441;
const MAX_EDGES = 20_000_000;

/** Writes the ring lattice as text, in little memory. Each node lies in 3 · C(REACH, 2) triangles. */
function writeRing(path, nodeCount, stride) {
  const labelAt = (position) => String(((position % nodeCount) * stride) % nodeCount);
  const window = Array.from({ length: REACH }, (_, position) => labelAt(position));
  let text = "";
  for (let position = 0; position < nodeCount; position++) {
    window.push(labelAt(position + REACH));
    const label = window.shift();
    text += `${label} ${window.join(`\n${label} `)}\n`;
    if (text.length < 2 ** 18) continue;
    appendFileSync(path, text);
    text = "";
  }
  appendFileSync(path, text);
}

function bytesIn(directory, kind) {
  return readdirSync(directory)
    .filter((name) => name.startsWith(`triadic-${kind}`))
    .reduce((sum, name) => sum + statSync(join(directory, name)).size, 0);
}

async function runAll({ tasks }) {
  for (const task of tasks) await runTask(task);
}

/** It reads the peak memory of the whole process, so it must come before any other measurement. */
async function countLarge(stride, wantedEdges = 300_000_000) {
  const nodeCount = Math.round(wantedEdges / REACH);
  const edgeCount = nodeCount * REACH;
  const [path, directory] = [scratchPath("ring.txt"), scratchPath("parts")];
  writeRing(path, nodeCount, stride);

  const rows = [];
  const step = async (name, kind, run) => {
    const { ms, result } = await bestTime(run, { runs: 1 });
    const bytes = kind ? bytesIn(directory, kind) : NaN;
    const peak = (1024 * process.resourceUsage().maxRSS) / 1e6;
    rows.push([name, ms / 1000, (1e6 * ms) / edgeCount, bytes / 1e9, bytes / edgeCount, peak]);
    return result;
  };
  const options = { directory, maxEdges: MAX_EDGES };
  const partition = await step("`partitionEdges`", "edges", () => partitionEdges(path, options));
  rmSync(path);
  await step("every `runTask`", "counts", () => runAll(partition));
  const merged = await step("`mergeTasks`", "nodes", () => mergeTasks(partition));

  const triangleCount = (nodeCount * REACH * (REACH - 1)) / 2;
  const rightCount = await step("reading `nodes`", undefined, async () => {
    let count = 0;
    for await (const { id, degree, triangles } of merged.nodes) {
      const isRight = degree === 2 * REACH && triangles * nodeCount === 3 * triangleCount;
      if (id === count && isRight) count++;
    }
    return count;
  });
  checkAnswer("edges", merged.edgeCount, edgeCount);
  checkAnswer("triangles", merged.triangleCount, triangleCount);
  checkAnswer("nodes with the right values", rightCount, nodeCount);
  await removePartition(partition);

  printTable(
    `A ring of ${figure(edgeCount)} edges and ${figure(triangleCount)} triangles: maxEdges ` +
      `${figure(MAX_EDGES)}, ${partition.colorCount} colours, ${partition.tasks.length} tasks, one thread`,
    ["step", "seconds", "ns an edge", "GB left on disk", "bytes an edge", "peak memory so far, MB"],
    rows,
  );
}

async function compareWithMemory(names) {
  const graphs = benchmarkGraphs(names);
  if (names.length === 0) graphs.push(savedGraph("R-MAT 18", generateRmat({ scale: 18, seed: 1 })));
  const rows = [];
  for (const entry of graphs) {
    const path = plainTextPath(entry);
    const inMemory = async () => summarize(await readGraph(path));
    const { edgeCount, triangleCount } = await inMemory();
    const inParts = async () => {
      const options = { directory: scratchPath("parts"), maxEdges: Math.ceil(edgeCount / 4) };
      const partition = await partitionEdges(path, options);
      await runAll(partition);
      const merged = await mergeTasks(partition);
      await removePartition(partition);
      return { ...merged, taskCount: partition.tasks.length };
    };
    const [whole, parts] = await bestTimes([inMemory, inParts], { runs: 7 });
    checkAnswer(entry.name, parts.result.triangleCount, triangleCount);
    const { taskCount } = parts.result;
    rows.push([entry.name, edgeCount, taskCount, whole.ms, parts.ms, times(parts.ms / whole.ms)]);
  }
  printTable(
    "From text to the summary, with maxEdges a quarter of the edges, on one thread",
    ["graph", "edges", "tasks", "in memory, ms", "in parts, ms", "ratio"],
    rows,
  );
}

export default async ([part, ...rest]) => {
  if (part === undefined) {
    await countLarge(1);
    await compareWithMemory([]);
  } else if (part === "large") await countLarge(1, ...rest.map(Number));
  else if (part === "scattered") await countLarge(SCATTERING_STRIDE, ...rest.map(Number));
  else if (part === "fits") await compareWithMemory(rest);
  else throw new Error('give "large", "scattered" or "fits"');
};
