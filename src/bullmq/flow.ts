// A partition as a BullMQ flow: a child for each task, under a parent that ends when all have.
import { randomUUID } from "node:crypto";
import type { FlowJob } from "bullmq";
import type { Partition, Task } from "../partition/types";

/** What the parent carries. A child carries its `Task`. */
export type Whole = Pick<Partition, "directory" | "seal">;

export type JobData = Task | Whole;

/** Outlasts a hiccup of the shared disk: the waits between them add up to 7 seconds. */
const RETRIES = { attempts: 4, backoff: { type: "exponential", delay: 1000 } };

/** A run removes its own jobs. Those of a run that was killed go after a day. */
const KEPT = { age: 24 * 60 * 60 };

/** `tasks` is not empty. */
export function flowOf({ directory, seal }: Partition, tasks: Task[], queueName: string): FlowJob {
  const run = randomUUID();
  const shared = { ...RETRIES, removeOnFail: KEPT };
  return {
    name: "the final check",
    queueName,
    data: { directory, seal } satisfies Whole,
    opts: { ...shared, jobId: run, removeOnComplete: KEPT },
    children: tasks.map((task, index) => ({
      name: `task ${index + 1} of ${tasks.length}`,
      queueName,
      data: task,
      opts: {
        ...shared,
        jobId: `${run}-${index}`,
        removeOnComplete: true,
        failParentOnFailure: true,
      },
    })),
  };
}
