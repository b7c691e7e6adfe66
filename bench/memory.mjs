// Memory with no call to free anything, and a graph of 100 million edges. It needs about 6 GB.
import { commonNeighbors, Graph, generateRmat, summarize, triangleCount } from "triadic";
import { flatEdges } from "./support/graphs.mjs";
import { bestTime, checkAnswer } from "./support/measure.mjs";
import { figure, printTable } from "./support/report.mjs";

const mebibytes = () => process.memoryUsage.rss() / 2 ** 20;

function churn() {
  const ends = flatEdges(generateRmat({ scale: 16, edgeFactor: 18, seed: 1 }));
  const rows = [];
  let peak = 0;
  for (let made = 1; made <= 200; made++) {
    triangleCount(Graph.fromEdges(ends));
    peak = Math.max(peak, mebibytes());
    if (made % 50 === 0) rows.push([made, peak]);
  }
  printTable(
    `Graphs of ${figure(ends.length / 2)} edges, made and dropped in one loop`,
    ["graphs", "peak MiB"],
    rows,
  );
}

/** A ring in which each node links to the next `reach`: it has n · C(reach, 2) triangles. */
function ring(nodeCount, reach) {
  const ends = new Uint32Array(2 * nodeCount * reach);
  for (let v = 0, i = 0; v < nodeCount; v++) {
    for (let step = 1; step <= reach; step++) {
      ends[i++] = v;
      ends[i++] = (v + step) % nodeCount;
    }
  }
  return ends;
}

async function giant() {
  const sizes = [];
  const { grow } = WebAssembly.Memory.prototype;
  WebAssembly.Memory.prototype.grow = function (pages) {
    sizes.push(this.buffer.byteLength);
    return grow.call(this, pages);
  };
  const ends = ring(20_000_000, 5);
  const built = await bestTime(() => Graph.fromEdges(ends), { runs: 1 });
  const counted = await bestTime(() => summarize(built.result), { runs: 1 });
  checkAnswer("the ring", counted.result.triangleCount, 200_000_000);
  checkAnswer("its last pair", commonNeighbors(built.result).get(19_999_998, 19_999_999), 8);
  printTable(
    "A ring of 100 million edges",
    ["edges", "building, ms", "`summarize`, ms", "linear memory outgrown, MiB"],
    [[built.result.edgeCount, built.ms, counted.ms, sizes.at(-1) / 2 ** 20]],
  );
}

export default async function memory() {
  churn();
  await giant();
}
