import { existsSync } from "node:fs";
import { defineConfig } from "tsup";

const entries = {
  index: "src/index.ts",
  io: "src/io/index.ts",
  "io.node": "src/io/node.ts",
  parallel: "src/parallel/index.ts",
  "parallel.node": "src/parallel/node.ts",
  partition: "src/partition/index.ts",
  bullmq: "src/bullmq/index.ts",
  cli: "src/cli/main.ts",
};

export default defineConfig({
  entry: Object.fromEntries(Object.entries(entries).filter(([, path]) => existsSync(path))),
  format: ["esm", "cjs"],
  target: "es2022",
  // Entries share chunks, and so one engine and one Graph class.
  splitting: true,
  removeNodeProtocol: false,
  clean: true,
  silent: true,
});
