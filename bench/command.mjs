// The whole command, from start to exit, against a Python script that uses igraph: time and peak memory.
import { spawnSync } from "node:child_process";
import { generateRmat } from "triadic";
import { hasPythonModule, PYTHON } from "./peers/native.mjs";
import { benchmarkGraphs, plainTextPath, savedGraph } from "./support/graphs.mjs";
import { bestTime, checkAnswer } from "./support/measure.mjs";
import { printTable, times } from "./support/report.mjs";

/** Runs the rest of its arguments, and then writes their peak resident KiB to standard error. */
const WITH_PEAK = `import resource, subprocess, sys
subprocess.run(sys.argv[1:], check=True, stderr=subprocess.DEVNULL)
print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss, file=sys.stderr)`;

async function measure([program, ...args]) {
  const { ms, result } = await bestTime(() => spawnSync(program, args), { runs: 5 });
  const peak = 1024 * Number(spawnSync(PYTHON, ["-c", WITH_PEAK, program, ...args]).stderr);
  return { ms, peak, ...JSON.parse(result.stdout) };
}

export default async function command() {
  if (!hasPythonModule("igraph")) return;
  const entries = [
    savedGraph("R-MAT 8", generateRmat({ scale: 8, seed: 1 })),
    ...benchmarkGraphs(),
    savedGraph("R-MAT 19", generateRmat({ scale: 19, seed: 1 })),
  ];
  const rows = [];
  let base;
  for (const entry of entries) {
    const path = plainTextPath(entry);
    const ours = await measure([process.execPath, "dist/cli.js", "stats", "--json", path]);
    const igraph = await measure([PYTHON, "bench/peers/stats.py", path]);
    checkAnswer(entry.name, ours.transitivity, igraph.transitivity);
    const peaks = [ours.peak, igraph.peak];
    const perEdge = peaks.map((peak, i) => (base ? (peak - base[i]) / ours.edgeCount : NaN));
    base ??= peaks;
    rows.push([
      entry.name,
      ours.edgeCount,
      ours.ms,
      times(igraph.ms / ours.ms),
      ...peaks.map((peak) => peak / 2 ** 20),
      ...perEdge,
    ]);
  }
  const header = [
    "graph",
    "edges",
    "`triadic stats`, ms",
    "igraph script",
    "peak MiB",
    "igraph's",
    "bytes an edge",
    "igraph's",
  ];
  printTable("From start to exit; bytes an edge are above the first row's peak", header, rows);
}
