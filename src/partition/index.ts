// triadic/partition: exact counts of graphs that are too large for memory. Node only.
export { type MergedTasks, mergeTasks } from "./merge-tasks";
export type { NodeRow } from "./node-rows";
export { type PartitionOptions, partitionEdges, removePartition } from "./partition-edges";
export { runTask } from "./run-task";
export type { Partition, RunOptions, Task } from "./types";
