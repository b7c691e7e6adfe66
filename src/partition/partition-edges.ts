import { randomUUID } from "node:crypto";
import { mkdirSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";
import { checkInteger, checkOptions, wrongKind, wrongValue } from "../common/arguments";
import { pause } from "../common/turns";
import { IdList } from "../graph/id-list";
import { checkReadOptions, READ_OPTIONS, type ReadOptions } from "../io/options";
import { type Batch, readBatches } from "../io/read-batches";
import { nodePlatform } from "../io/source/node-platform";
import type { GraphSource } from "../io/source/source";
import { BlockWriter, readBlocks, type Store } from "./blocks";
import { colorAt, Fingerprint } from "./coloring";
import { attempt, bucketName, removeFiles, SPOOL_NAME } from "./files";
import { asSelfLoops, copyId } from "./id-lists";
import { anotherInput, findStore, type PartitionStore, sealOf, writeManifest } from "./manifest";
import { termsOf } from "./terms";
import { checkPartition, type Partition, type RunOptions } from "./types";

export interface PartitionOptions extends ReadOptions {
  /** Where the parts go. It is made if it is missing, and other files in it are left alone. */
  directory: string;
  /** The most edges that a task holds in memory at once. */
  maxEdges: number;
}

/** Room for colours that come out uneven. A task that still overflows costs about twice as much. */
const HEADROOM = 1.2;
/** This many make 43,744 tasks. Past it, files cost more than it costs tasks to split themselves. */
const MAX_COLORS = 64;
/** Whatever is allowed, a task of more might not fit in WebAssembly's 4 GiB. */
const MOST_TASK_EDGES = 80_000_000;
/** All buckets' buffers together, and the most for one. Longer blocks mean fewer seeks. */
const BUFFER_BYTES = 2 ** 26;
const BLOCK_BYTES = 2 ** 19;
/** The share of the time that goes to reading the input, and not to filling the buckets. */
const READING_SHARE = 0.7;

/** A task of three colours out of ρ holds 6/ρ² of the edges. Two colours would leave one whole. */
function colorCountFor(pairCount: number, maxEdges: number): number {
  if (pairCount <= maxEdges) return 1;
  return Math.min(Math.ceil(Math.sqrt((6 * HEADROOM * pairCount) / maxEdges)), MAX_COLORS);
}

async function scan(batches: AsyncIterable<Batch>, spool?: BlockWriter): Promise<Fingerprint> {
  const fingerprint = new Fingerprint();
  for await (const { kind, ids } of batches) {
    const ends = kind === "edges" ? ids : asSelfLoops(ids);
    fingerprint.add(ends);
    spool?.write(ends);
  }
  return fingerprint;
}

class Bucket {
  size = 0;
  readonly ends = new IdList();

  constructor(readonly writer: BlockWriter) {}

  flush(): void {
    this.size += this.ends.length / 2;
    this.writer.write(this.ends);
    this.ends.clear();
  }
}

/** `grid` has a place for each ordered pair of colours, which spares a branch that cannot be predicted. */
function deal(ends: IdList, grid: Bucket[], colorCount: number): void {
  const blockBytes = Math.min(BLOCK_BYTES, (2 * BUFFER_BYTES) / colorCount ** 2);
  for (let i = 0; i < ends.length; i += 2) {
    const a = colorAt(ends, i, colorCount);
    const b = colorAt(ends, i + 1, colorCount);
    const bucket = grid[a * colorCount + b];
    copyId(ends, i, bucket.ends);
    copyId(ends, i + 1, bucket.ends);
    if (4 * bucket.ends.length + bucket.ends.nameByteCount >= blockBytes) bucket.flush();
  }
}

/** The number of colours depends on the number of edges, so the input goes to a spool first. */
async function fillDirectory(
  directory: string,
  batches: AsyncIterable<Batch>,
  maxEdges: number,
  { signal, onProgress }: RunOptions,
): Promise<PartitionStore> {
  const unsealed: Store = { directory, seal: randomUUID() };
  const spool = new BlockWriter(unsealed, SPOOL_NAME);
  const fingerprint = await scan(batches, spool);
  spool.publish();

  const input = String(fingerprint);
  const colorCount = colorCountFor(fingerprint.pairCount, maxEdges);
  const store: Store = { directory, seal: sealOf(input, colorCount) };
  const buckets = Array.from({ length: colorCount }, (_, b) =>
    Array.from({ length: b + 1 }, (_, a) => new Bucket(new BlockWriter(store, bucketName(a, b)))),
  );
  const grid = buckets.flatMap((_, a) =>
    buckets.map((_, b) => buckets[Math.max(a, b)][Math.min(a, b)]),
  );
  let dealtCount = 0;
  for (const { ids } of readBlocks(unsealed, SPOOL_NAME, "Is another run using the directory?")) {
    deal(ids, grid, colorCount);
    dealtCount += ids.length / 2;
    onProgress?.(READING_SHARE + ((1 - READING_SHARE) * dealtCount) / (fingerprint.pairCount + 1));
    await pause(signal);
  }
  for (const bucket of buckets.flat()) {
    bucket.flush();
    if (bucket.size > 0) bucket.writer.publish();
  }
  rmSync(join(directory, SPOOL_NAME));

  const bucketSizes = buckets.map((row) => row.map(({ size }) => size));
  writeManifest(directory, { input, colorCount, bucketSizes });
  return { ...store, input, colorCount, bucketSizes };
}

function checkDirectory(directory: unknown): string {
  if (typeof directory !== "string") throw wrongKind("directory", "a path", directory);
  if (directory === "") throw wrongValue("directory", "a path", directory);
  return resolve(directory);
}

/**
 * Reads a graph once, in bounded memory, and stores it in `directory` as independent tasks of at
 * most `maxEdges` edges. If the directory holds the partition of the same edges already, it is kept
 * with its finished tasks, so a stopped run resumes. That of another input is an error.
 *
 * @example
 * const partition = await partitionEdges("edges.txt.gz", { directory: "parts", maxEdges: 2e7 });
 * for (const task of partition.tasks) await runTask(task);
 * const { triangleCount } = await mergeTasks(partition);
 */
export async function partitionEdges(
  source: GraphSource,
  options: PartitionOptions,
): Promise<Partition> {
  const known = ["directory", "maxEdges", ...READ_OPTIONS] as const;
  const { directory: path, maxEdges: limit, ...others } = checkOptions(options, known);
  const directory = checkDirectory(path);
  const maxEdges = Math.min(checkInteger("maxEdges", limit, 1), MOST_TASK_EDGES);
  const reading = checkReadOptions(others);
  const batches = readBatches(nodePlatform, source, {
    ...reading,
    onProgress: (fraction) => reading.onProgress?.(READING_SHARE * fraction),
  });

  attempt("make the directory", directory, () => mkdirSync(directory, { recursive: true }));
  let store = findStore(directory);
  if (store) {
    if (String(await scan(batches)) !== store.input) throw anotherInput(directory);
  } else {
    removeFiles(directory);
    store = await fillDirectory(directory, batches, maxEdges, reading).catch((error: unknown) => {
      removeFiles(directory);
      throw error;
    });
  }
  reading.onProgress?.(1);
  const shared = { directory, seal: store.seal, maxEdges };
  const tasks = termsOf(store).map(({ colors }) => ({ ...shared, colors }));
  return { ...shared, colorCount: store.colorCount, tasks };
}

/**
 * Deletes a partition's files, and no others. The directory itself stays. Read the `nodes` of
 * `mergeTasks` first, since they come from those files.
 *
 * @example
 * await removePartition(partition);
 */
export async function removePartition(partition: Partition): Promise<void> {
  checkPartition(partition);
  const { directory, seal } = partition;
  const store = findStore(directory);
  if (store && store.seal !== seal) throw anotherInput(directory);
  if (store) removeFiles(directory);
}
