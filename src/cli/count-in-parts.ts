import { existsSync, mkdtempSync, readdirSync, rmdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { formatCount } from "../common/describe";
import { attempt } from "../partition/files";
import { type MergedTasks, mergeTasks } from "../partition/merge-tasks";
import { partitionEdges, removePartition } from "../partition/partition-edges";
import { runTaskWith } from "../partition/run-task";
import type { Partition } from "../partition/types";
import { type ReaderValues, withInput } from "./input";
import { interruptibly } from "./interrupt";
import { note, progressOf, showProgress } from "./output/stderr";
import { ClosedPipe } from "./output/stdout";
import { loadBullmq } from "./redis";
import { parallelOptions, type ThreadValues } from "./threads";

interface Settings extends ReaderValues, ThreadValues {
  maxEdges: number;
  workDir?: string;
  redis?: string;
  queue?: string;
}

type Runner = (partition: Partition, signal: AbortSignal) => Promise<MergedTasks>;

function localRunner(settings: Settings): Runner {
  const { threads } = parallelOptions(settings);
  return async (partition, signal) => {
    const { tasks } = partition;
    for (const [index, task] of tasks.entries()) {
      showProgress(`counting part ${formatCount(index + 1)} of ${formatCount(tasks.length)}`);
      await runTaskWith(task, { signal, threads });
    }
    return mergeTasks(partition, { signal, onProgress: progressOf("merging") });
  };
}

/** Fails now if Redis is out of reach, and not after hours of reading. */
async function queueRunner(connection: string, queue: string | undefined): Promise<Runner> {
  const { countWorkers, runOnQueue } = await loadBullmq();
  if ((await countWorkers({ connection, queue })) === 0) {
    note('no worker is on the queue yet: the parts will wait for "triadic worker --redis URL"');
  }
  const onProgress = progressOf("counting on the workers");
  return (partition, signal) => runOnQueue(partition, { connection, queue, signal, onProgress });
}

/**
 * A temporary directory goes however the run ends. In the user's own, our files stay after a failure
 * or Ctrl-C, for the next run to resume from, and go after a success.
 */
export async function countInParts(
  file: string,
  settings: Settings,
  use: (merged: MergedTasks, signal: AbortSignal) => Promise<void>,
): Promise<void> {
  const { maxEdges, workDir, redis, queue } = settings;
  const runTasks = redis ? await queueRunner(redis, queue) : localRunner(settings);
  const directory =
    workDir ?? attempt("write in", tmpdir(), () => mkdtempSync(join(tmpdir(), "triadic-")));
  const isNew = !existsSync(directory);

  const work = async (signal: AbortSignal): Promise<void> => {
    const partition = await withInput(file, settings, (source, options) =>
      partitionEdges(source, { ...options, directory, maxEdges, signal }),
    );
    signal.addEventListener("abort", () => {
      if (workDir) note(`the finished parts stay in ${workDir}, and the same command resumes`);
    });
    await use(await runTasks(partition, signal), signal).catch((error: unknown) => {
      if (!(error instanceof ClosedPipe)) throw error;
    });
    await removePartition(partition);
  };
  await interruptibly(work, () => {
    if (!workDir) rmSync(directory, { recursive: true, force: true });
    else if (isNew && existsSync(directory) && readdirSync(directory).length === 0) {
      rmdirSync(directory);
    }
  });
}
