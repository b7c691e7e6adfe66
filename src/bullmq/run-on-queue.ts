import { setTimeout } from "node:timers/promises";
import type { Job } from "bullmq";
import { checkOptions } from "../common/arguments";
import { escapeControls } from "../common/describe";
import { openStore } from "../partition/manifest";
import { type MergedTasks, mergeTasks } from "../partition/merge-tasks";
import { isFinished } from "../partition/run-task";
import {
  checkPartition,
  checkRunOptions,
  type Partition,
  type RunOptions,
  type Task,
} from "../partition/types";
import { flowOf } from "./flow";
import { type Link, withLink } from "./link";
import type { QueueSettings } from "./settings";

export interface QueueRunOptions extends QueueSettings, RunOptions {}

/** Polling needs no further connection, and cannot miss an event while Redis restarts. */
const POLL_MILLISECONDS = 100;
/** The share of the progress that the tasks make up. The rest is the merge. */
const COUNTING_SHARE = 0.9;

/** Why the flow has failed, if it has: the reason of a child, or else of the parent. */
async function failureOf({ queue }: Link, parent: Job, state: string): Promise<string | undefined> {
  const { failed = [] } = await parent.getDependencies({ failed: { count: 1 } });
  if (failed.length === 0 && state !== "failed") return undefined;
  const job = await queue.getJob(failed[0]?.split(":").at(-1) ?? (parent.id as string));
  return `${job?.name} failed on a worker: ${job?.failedReason}`;
}

/** Waits for the flow to end. `onPending` hears how many children are left. */
async function follow(
  link: Link,
  parent: Job,
  signal: AbortSignal | undefined,
  onPending: (count: number) => void,
): Promise<void> {
  for (;;) {
    const state = await link.ask(parent.getState(), signal);
    if (state === "completed") return;
    if (state === "unknown") {
      throw new Error("Redis has lost the run's tasks. Run it again: the finished ones are kept");
    }
    const failure = await link.ask(failureOf(link, parent, state), signal);
    if (failure) throw new Error(escapeControls(failure));
    const counts = await link.ask(parent.getDependenciesCount({ unprocessed: true }), signal);
    onPending(counts.unprocessed ?? 0);
    await setTimeout(POLL_MILLISECONDS);
  }
}

/** A child that is running cannot be removed. It ends by itself, and its result is kept. */
async function withdraw({ queue }: Link, parent: Job): Promise<void> {
  await parent.removeUnprocessedChildren();
  await queue.remove(parent.id as string);
}

async function unfinishedTasks(partition: Partition, signal?: AbortSignal): Promise<Task[]> {
  const store = openStore(partition);
  const tasks: Task[] = [];
  for (const task of partition.tasks) {
    if (!(await isFinished(store, task.colors, signal))) tasks.push(task);
  }
  return tasks;
}

/**
 * Queues a partition's unfinished tasks as a BullMQ flow, waits for workers to run them, and merges
 * the results as `mergeTasks` does. With no worker it waits until one starts. It rejects if Redis
 * is out of reach or a task keeps failing, and then, as on an abort, withdraws the tasks that wait.
 *
 * @example
 * const { triangleCount } = await runOnQueue(partition, { connection: "redis://queue.example:6379" });
 */
export async function runOnQueue(
  partition: Partition,
  options: QueueRunOptions,
): Promise<MergedTasks> {
  checkPartition(partition);
  const given = checkOptions(options, ["connection", "queue", "signal", "onProgress"]);
  checkRunOptions(given);
  const { signal, onProgress } = given;
  signal?.throwIfAborted();

  await withLink(given, async (link) => {
    const tasks = await unfinishedTasks(partition, signal);
    if (tasks.length === 0) return;
    const flow = flowOf(partition, tasks, link.queue.name);
    await link.ask(link.flows.add(flow));
    const parent = (await link.ask(link.queue.getJob(flow.opts?.jobId as string))) as Job;
    try {
      await follow(link, parent, signal, (pendingCount) => {
        onProgress?.(COUNTING_SHARE * (1 - pendingCount / partition.tasks.length));
      });
    } finally {
      // Jobs that stay behind expire, and must not hide how the run ended.
      if (!link.isLost) await link.ask(withdraw(link, parent)).catch(() => {});
    }
  });
  return mergeTasks(partition, {
    signal,
    onProgress: (fraction) => onProgress?.(1 - (1 - COUNTING_SHARE) * (1 - fraction)),
  });
}
