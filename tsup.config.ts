import { defineConfig, type Options } from "tsup";

const library = {
  index: "src/index.ts",
  io: "src/io/index.ts",
  "io.node": "src/io/node.ts",
  parallel: "src/parallel/index.ts",
  "parallel.node": "src/parallel/node.ts",
  partition: "src/partition/index.ts",
  bullmq: "src/bullmq/index.ts",
};

/** esbuild writes `var Graph = class _Graph`, or no name at all. Users see a class's own name. */
function nameClasses(code: string): { code: string } {
  let named = code.replace(/^var (\w+) = class (?=\{|extends )/gm, "var $1 = class $1 ");
  for (const [, name] of code.matchAll(/^var (\w+) = class _\1 /gm)) {
    named = named.replace(new RegExp(`\\b_${name}\\b`, "g"), name);
  }
  return { code: named };
}

const code: Options = {
  target: "es2022",
  // Entries share chunks, and so one engine and one Graph class.
  splitting: true,
  // Makes tsup write CommonJS with Rollup, which leaves class fields and `?.` as they are.
  treeshake: true,
  removeNodeProtocol: false,
  plugins: [{ name: "name-classes", renderChunk: nameClasses }],
  minify: "terser",
  // Stack traces keep their names, and Node prints a short line above an uncaught error.
  terserOptions: {
    compress: false,
    keep_classnames: true,
    keep_fnames: true,
    format: { max_line_len: 120, preserve_annotations: true },
  },
  silent: true,
};

const both: Options = { entry: library, format: ["esm", "cjs"], silent: true };

// Built apart, so that its lazy commands do not cut the library into more chunks, nor move the side
// effect of parallel.node into one, where a bundler would drop it.
const command: Options = {
  entry: { cli: "src/cli/main.ts" },
  format: "esm",
  esbuildOptions(options): void {
    options.chunkNames = "cli/[name]-[hash]";
  },
};

export default defineConfig(({ dts }) =>
  dts
    ? both
    : [
        { ...code, ...both, metafile: true },
        { ...code, ...command },
      ],
);
