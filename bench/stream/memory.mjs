// The peak memory of `triadic stream -`, for a short pipe and one ten times as long.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { text } from "node:stream/consumers";
import { pipeline } from "node:stream/promises";
import { fileURLToPath } from "node:url";
import { checkAnswer } from "../support/measure.mjs";
import { printTable, times } from "../support/report.mjs";

const CLI = fileURLToPath(new URL("../../dist/cli.js", import.meta.url));
const REPORT_PEAK =
  "data:text/javascript,process.on('exit', () => console.error(process.resourceUsage().maxRSS))";
const MAX_EDGES = 1_000_000;
const EDGE_COUNTS = [20_000_000, 200_000_000];
/** Each new node links to this many before it, so that new ids arrive to the end. */
const REACH = 10;
const CHUNK_BYTES = 2 ** 18;

/** The edge list as bytes, since joining strings would take longer than the command does. */
function* chunksOf(nodeCount, prefix) {
  const recent = Array.from({ length: REACH }, (_, v) => Buffer.from(`${prefix}${v}`));
  let chunk = Buffer.allocUnsafe(2 * CHUNK_BYTES);
  let length = 0;
  for (let v = REACH; v < REACH + nodeCount; v++) {
    const id = Buffer.from(`${prefix}${v}`);
    for (const other of recent) {
      for (let i = 0; i < id.length; i++) chunk[length++] = id[i];
      chunk[length++] = 0x20;
      for (let i = 0; i < other.length; i++) chunk[length++] = other[i];
      chunk[length++] = 0x0a;
    }
    recent[v % REACH] = id;
    if (length < CHUNK_BYTES) continue;
    yield chunk.subarray(0, length);
    chunk = Buffer.allocUnsafe(2 * CHUNK_BYTES);
    length = 0;
  }
  yield chunk.subarray(0, length);
}

async function measure(edgeCount, prefix) {
  const nodeCount = edgeCount / REACH;
  const args = ["stream", "-", "--max-edges", MAX_EDGES, "--seed", 1, "--no-header", "--json"];
  const child = spawn(process.execPath, ["--import", REPORT_PEAK, CLI, ...args]);
  const [stdout, stderr, [code]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, "close"),
    pipeline(chunksOf(nodeCount, prefix), child.stdin),
  ]);
  if (code !== 0) throw new Error(stderr);
  const { edgesRead, storedEdges, triangleCount } = JSON.parse(stdout);
  checkAnswer("edges read", edgesRead, edgeCount);
  // A new node closes a triangle with each pair of the nodes that it links to.
  const error = triangleCount / ((nodeCount * REACH * (REACH - 1)) / 2) - 1;
  if (!(Math.abs(error) < 0.1)) throw new Error(`the triangle count is off by ${error}`);
  return { storedEdges, error, peak: Number(stderr.trim().split("\n").at(-1)) / 1024 };
}

export default async () => {
  const rows = [];
  for (const [ids, prefix] of Object.entries({ integers: "", names: "user" })) {
    let firstPeak;
    for (const edgeCount of EDGE_COUNTS) {
      const { storedEdges, error, peak } = await measure(edgeCount, prefix);
      firstPeak ??= peak;
      const off = `${(100 * error).toFixed(1)}%`;
      rows.push([ids, edgeCount, storedEdges, off, peak, times(peak / firstPeak)]);
    }
  }
  printTable(
    `A pipe into triadic stream --max-edges ${MAX_EDGES}, with new ids throughout`,
    ["ids", "edges", "stored at the end", "triangle error", "peak RSS (MiB)", "over the first"],
    rows,
  );
};
