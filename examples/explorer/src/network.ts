// The page's handle on a network. Each has a worker of its own, so that a file that fails leaves the
// last one as it was, and closing one frees all its memory.
import type { Arguments, Question, Rows } from "./analysis/analysis";
import type { Source } from "./analysis/sources";
import type { Facts, Reply, Request } from "./worker";

export interface Watch {
  signal: AbortSignal;
  onProgress(fraction: number): void;
}

function send<T>(worker: Worker, request: Request, { signal, onProgress }: Watch): Promise<T> {
  const { port1: port, port2 } = new MessageChannel();
  const settled = new AbortController();
  return new Promise<T>((resolve, reject) => {
    signal.throwIfAborted();
    const stop = (): void => {
      port.postMessage("stop");
      reject(signal.reason);
    };
    const fail = (): void => reject(new Error("the page’s worker could not run"));
    signal.addEventListener("abort", stop, { signal: settled.signal });
    worker.addEventListener("error", fail, { signal: settled.signal });
    port.onmessage = ({ data }: MessageEvent<Reply>): void => {
      if ("fraction" in data) onProgress(data.fraction);
      else if ("result" in data) resolve(data.result as T);
      else reject(new Error(data.failure));
    };
    worker.postMessage(request, [port2]);
  }).finally(() => {
    settled.abort();
    port.close();
  });
}

export class Network {
  private constructor(
    private readonly worker: Worker,
    readonly facts: Facts,
  ) {}

  static async open(source: Source, watch: Watch): Promise<Network> {
    const worker = new Worker("worker.js", { type: "module" });
    try {
      return new Network(worker, await send<Facts>(worker, { source }, watch));
    } catch (error) {
      worker.terminate();
      throw error;
    }
  }

  ask<Q extends Question>(question: Q, args: Arguments<Q>, watch: Watch): Promise<Rows<Q>> {
    return send(this.worker, { question, args }, watch);
  }

  /** For a table too long to pass through the page. */
  askCsv<Q extends Question>(question: Q, args: Arguments<Q>, watch: Watch): Promise<Blob> {
    return send(this.worker, { question, args, asCsv: true }, watch);
  }

  close(): void {
    this.worker.terminate();
  }
}
