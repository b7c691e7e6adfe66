export { listTriangles } from "./list-triangles";
export * from "./metrics";
export type { ParallelOptions } from "./options";
export * from "./pairs";
