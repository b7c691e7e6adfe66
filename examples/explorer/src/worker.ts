// Holds one network and answers questions about it, so that nothing slow runs on the page's thread.
import type { ParallelOptions } from "triadic/parallel";
import { type Analysis, analysisOf, type Question, timed } from "./analysis/analysis";
import { csvOf, type Row } from "./analysis/csv";
import { graphFrom, type Source } from "./analysis/sources";

export type Request =
  | { source: Source }
  | { question: Question; args: unknown[] }
  | { question: Question; args: unknown[]; asCsv: true };

/** Each request comes with a port for its replies. Any message on that port stops the work. */
export type Reply = { fraction: number } | { result: unknown } | { failure: string };

export interface Facts {
  nodeCount: number;
  edgeCount: number;
  dropped: { selfLoops: number; duplicates: number };
  notes: string[];
}

type Watch = Required<Omit<ParallelOptions, "threads">>;

let analysis: Analysis;

async function open(source: Source, { onProgress }: Watch): Promise<Facts> {
  const notes: string[] = [];
  const onNote = (note: string): void => void notes.push(note);
  const { value: graph, ms } = await timed(() => graphFrom(source, { onNote, onProgress }));
  analysis = analysisOf(graph, ms);
  return { nodeCount: graph.nodeCount, edgeCount: graph.edgeCount, dropped: graph.dropped, notes };
}

async function answer(request: Request, watch: Watch): Promise<unknown> {
  if ("source" in request) return open(request.source, watch);
  const ask = analysis[request.question] as (...args: unknown[]) => Promise<Row[]>;
  const rows = await ask(watch, ...request.args);
  return "asCsv" in request ? csvOf(rows) : rows;
}

addEventListener("message", ({ data, ports: [port] }: MessageEvent<Request>) => {
  const controller = new AbortController();
  const reply = (message: Reply): void => port.postMessage(message);
  port.onmessage = (): void => controller.abort();
  answer(data, { signal: controller.signal, onProgress: (fraction) => reply({ fraction }) }).then(
    (result) => reply({ result }),
    (error: Error) => reply({ failure: error.message }),
  );
});
