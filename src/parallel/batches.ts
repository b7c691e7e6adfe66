import type { BatchPlans } from "../engine/plan";
import { runAsync } from "./driver";
import type { ParallelOptions } from "./options";

/** As `runBatches` of the engine, with progress over all the batches. */
export async function* runBatches<T>(
  plans: BatchPlans<T>,
  { threads, signal, onProgress }: ParallelOptions,
): AsyncGenerator<T> {
  for (const { plan, progress } of plans) {
    onProgress?.(progress);
    for (const batch of await runAsync(plan, { threads, signal })) {
      signal?.throwIfAborted();
      yield batch;
    }
  }
  signal?.throwIfAborted();
  onProgress?.(1);
}
