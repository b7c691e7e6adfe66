// Runs the scenario that the address names, as in `?job`, and prints its result.
import * as core from "../../../dist/index.js";
import * as io from "../../../dist/io.js";
import * as parallel from "../../../dist/parallel.js";
import { largeGraph, mainJob } from "./job.js";

/** For each worker that was made, the numbers that it sent back. */
const replies = [];
globalThis.Worker = class extends Worker {
  constructor(...args) {
    super(...args);
    const own = replies[replies.push([]) - 1];
    this.addEventListener("message", ({ data }) => own.push(data));
  }
};

const firstMessage = (worker) =>
  new Promise((resolve, reject) => {
    worker.onmessage = ({ data }) => resolve(data);
    worker.onerror = ({ message }) => reject(new Error(message));
    worker.onmessageerror = () => reject(new Error("the message could not be read"));
  });

async function failureOf(call) {
  try {
    await call();
    return "none";
  } catch (error) {
    return `${error.name}: ${error.message}`;
  }
}

const countOne = () => core.triangleCount(core.Graph.fromEdges(Uint8Array.of(0, 1, 1, 2, 2, 0)));
const job = () => mainJob({ core, io, parallel });

const scenarios = {
  job,

  inWorker: () => firstMessage(new Worker("in-worker.js", { type: "module" })),

  async workers() {
    const graph = core.generateRmat({ scale: 16, seed: 1 });
    const count = await parallel.triangleCount(graph, { threads: 2 });
    return { isIsolated: crossOriginIsolated, count, expected: core.triangleCount(graph), replies };
  },

  /** Runs one long call, and stops it once 10 frames have each shown a new fraction. */
  async painting() {
    const controller = new AbortController();
    const shown = new Set();
    let fraction = 0;
    const paint = () => {
      document.title = String(fraction);
      if (shown.add(fraction).size > 10) controller.abort();
      else requestAnimationFrame(paint);
    };
    requestAnimationFrame(paint);
    const graph = largeGraph(core);
    const onProgress = (done) => {
      fraction = done;
    };
    const options = { nullModels: 100, threads: 2, signal: controller.signal, onProgress };
    const failure = await failureOf(() => parallel.normalizedRichClub(graph, options));
    return { failure, shown: [...shown], next: await parallel.summarize(graph, { threads: 2 }) };
  },

  refusals: async () => [
    await failureOf(countOne),
    await failureOf(() => core.init()),
    await failureOf(async () => core.init(await (await fetch("/dist/triadic.wasm")).arrayBuffer())),
    await failureOf(() => io.readGraph(new Blob(["1 2\n"]))),
  ],

  async givenModule() {
    const before = await failureOf(countOne);
    await core.init(await firstMessage(new Worker("compiler.js")));
    return { before, after: await job() };
  },

  async onlyAsyncCompiling() {
    WebAssembly.Module = new Proxy(WebAssembly.Module, {
      construct() {
        throw new RangeError("this host does not compile synchronously");
      },
    });
    const before = await failureOf(countOne);
    await core.init();
    return { before, after: await job() };
  },
};

const result = await scenarios[location.search.slice(1)]();
document.querySelector("output").textContent = JSON.stringify(result);
