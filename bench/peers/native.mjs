// The peers that run in other processes. One that is missing says how to install it, and gives NaN.
import { execFileSync, spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { flatEdges, scratchPath } from "../support/graphs.mjs";

/** Debian's packages are for its own Python, which another on the PATH may hide. */
export const PYTHON = process.env.TRIADIC_PYTHON ?? "/usr/bin/python3";

const MISSING = { ms: NaN, result: undefined };
const beside = (name) => fileURLToPath(new URL(name, import.meta.url));
const env = { ...process.env, OMP_NUM_THREADS: "1", OPENBLAS_NUM_THREADS: "1" };
const runForJson = (command, args) => JSON.parse(execFileSync(command, args.map(String), { env }));

const present = new Map();

export function hasPythonModule(name) {
  if (!present.has(name)) {
    const { status, stdout } = spawnSync(PYTHON, [
      "-c",
      `import ${name}; print(${name}.__version__)`,
    ]);
    present.set(name, status === 0);
    console.log(
      status === 0
        ? `${name} ${`${stdout}`.trim()}`
        : `${name} is missing: apt-get install python3-${name}`,
    );
  }
  return present.get(name);
}

/** Runs a task of peer.py, whose name starts with that of its module. */
export function python(task, path, runs = 5) {
  return hasPythonModule(task.split("_")[0])
    ? runForJson(PYTHON, [beside("peer.py"), task, path, runs])
    : MISSING;
}

/** A file of each edge once, as two 32-bit node indices. */
export function pairsFile(ends) {
  const path = scratchPath("pairs.bin");
  writeFileSync(path, ends);
  return path;
}

export function graphBlas(graph, runs = 5) {
  const program = scratchPath("graphblas");
  const isFirst = !present.has("GraphBLAS");
  if (isFirst) {
    present.set(
      "GraphBLAS",
      spawnSync("cc", ["-O2", beside("graphblas.c"), "-o", program, "-lgraphblas"]).status === 0,
    );
    if (!present.get("GraphBLAS"))
      console.log("GraphBLAS is missing: apt-get install gcc libgraphblas-dev");
  }
  if (!present.get("GraphBLAS")) return MISSING;

  const degrees = graph.ids.map((id) => graph.degree(id));
  const ranks = new Uint32Array(graph.nodeCount);
  [...degrees.keys()]
    .sort((u, v) => degrees[u] - degrees[v])
    .forEach((v, rank) => {
      ranks[v] = rank;
    });
  const report = runForJson(program, [
    pairsFile(flatEdges(graph).map((v) => ranks[v])),
    graph.nodeCount,
    runs,
  ]);
  if (isFirst) console.log(`GraphBLAS ${report.version}`);
  return report;
}
