import type { Engine } from "../engine/engine";
import { dropWhenIdle } from "../engine/idle";
import { type Job, rangeSize } from "../engine/plan";
import { createSharedEngine } from "../engine/shared";
import type { Platform } from "./platform";
import { Thread } from "./thread";
import type { Watch } from "./watch";
import type { Setup } from "./worker";

/** How often a running job's progress is read. */
const POLL_MILLISECONDS = 50;

/** Workers on one shared memory. They run one job at a time, in the order asked. */
export class Pool {
  readonly engine: Engine;
  private readonly setup: Setup;
  private readonly threads: Thread[] = [];
  private lastJob: Promise<unknown> = Promise.resolve();

  /** When the pool has been idle for a while its workers end, and `onRest` is called. */
  constructor(
    private readonly platform: Platform,
    onRest: () => void,
  ) {
    const { engine, module } = createSharedEngine();
    this.engine = engine;
    this.setup = { module, memory: engine.memory };
    dropWhenIdle(engine, 0, () => {
      for (const thread of this.threads.splice(0)) thread.stop();
      onRest();
    });
  }

  /** Returns `count` workers, started or replaced as needed. */
  async start(count: number): Promise<Thread[]> {
    for (let i = 0; i < count; i++) {
      if (!this.threads[i]?.isAlive) this.threads[i] = new Thread(this.platform, this.setup);
    }
    const threads = this.threads.slice(0, count);
    await Promise.all(threads.map(({ ready }) => ready));
    return threads;
  }

  /** Settles only when no worker touches the job's memory any more, even if it fails. */
  run(job: Job, threadCount: number, watch: Watch): Promise<number> {
    const result = this.lastJob.then(() => this.share(job, threadCount, watch));
    this.lastJob = result.catch(() => {});
    return result;
  }

  private async share(job: Job, threadCount: number, watch: Watch): Promise<number> {
    const { kernel, args, count } = job;
    const threads = await this.start(Math.min(threadCount, count));
    watch.throwIfStopped();

    const next = new Int32Array(new SharedArrayBuffer(4));
    const stop = (): void => void Atomics.store(next, 0, count);
    const assignment = { kernel, args, count, rangeSize: rangeSize(job), next };
    const totals = threads.map((thread, i) =>
      thread.ask({ ...assignment, scratch: job.scratch?.[i] ?? 0 }),
    );
    for (const total of totals) total.catch(stop);
    watch.onStop = stop;
    const poll = setInterval(() => watch.advance(job, Atomics.load(next, 0)), POLL_MILLISECONDS);
    await Promise.allSettled(totals);
    clearInterval(poll);

    watch.throwIfStopped();
    return (await Promise.all(totals)).reduce((sum, total) => sum + total, 0);
  }
}
