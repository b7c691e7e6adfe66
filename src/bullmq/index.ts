// triadic/bullmq: the tasks of triadic/partition, on many machines. It needs the optional peer bullmq.
export { type QueueRunOptions, runOnQueue } from "./run-on-queue";
export type { QueueSettings } from "./settings";
export { startWorker, type WorkerSettings } from "./start-worker";
