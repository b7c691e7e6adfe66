import { type Job, Worker } from "bullmq";
import { checkInteger, checkOptions } from "../common/arguments";
import { usePlatform } from "../parallel/driver";
import { nodePlatform } from "../parallel/node-platform";
import { onlyParallelOptions } from "../parallel/options";
import { openStore } from "../partition/manifest";
import { requireFinished } from "../partition/merge-tasks";
import { runTaskWith } from "../partition/run-task";
import type { JobData } from "./flow";
import { addressOf, type QueueSettings } from "./settings";

export interface WorkerSettings extends QueueSettings {
  /** The most threads for one task: 1 if left out. More take about twice the memory. */
  threads?: number;
  /**
   * The milliseconds that a worker may be silent before its task goes to another: 15,000 if left
   * out. A worker is silent while it builds a task's graph. Too short a lock only repeats work.
   */
  lockDuration?: number;
}

/** A task that has cost this many workers their lives, as by running out of memory, fails the run. */
const MAX_STALLS = 5;

/**
 * Starts a BullMQ worker that runs the tasks of `runOnQueue`, one at a time, until it is closed.
 * It must see each partition's directory at the same path. It waits for a Redis that is out of
 * reach, and reports each failed try as an `error` event.
 *
 * @example
 * const worker = startWorker({ connection: "redis://queue.example:6379" });
 * process.once("SIGTERM", () => worker.close());
 */
export function startWorker(settings: WorkerSettings): Worker {
  const given = checkOptions(settings, ["connection", "queue", "threads", "lockDuration"]);
  const { connection, name } = addressOf(given);
  const { threads } = onlyParallelOptions({ threads: given.threads });
  const lockDuration = checkInteger("lockDuration", given.lockDuration ?? 15_000, 100);
  usePlatform(nodePlatform);

  const process = async ({ data }: Job<JobData>): Promise<void> => {
    if ("colors" in data) await runTaskWith(data, { threads });
    else requireFinished(openStore(data));
  };
  return new Worker(name, process, {
    connection,
    lockDuration,
    stalledInterval: Math.ceil(lockDuration / 3),
    maxStalledCount: MAX_STALLS,
  });
}
