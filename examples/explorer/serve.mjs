// Builds the explorer into its dist/, which any static host can serve, and serves it on loopback.
// Usage: npm run explore [-- --port N]
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { build } from "esbuild";
import { ISOLATION, serve } from "./static-server.mjs";

const USUAL_PORT = 4173;

/** With no `connect-src`, the browser itself keeps the page from sending a file anywhere. */
const POLICY = [
  "default-src 'none'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "worker-src 'self' blob:",
  "style-src 'self' 'unsafe-inline'",
  "img-src data:",
].join("; ");

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const { port } = parseArgs({ options: { port: { type: "string" } } }).values;

await build({
  entryPoints: ["index.html", "style.css", "src/main.ts", "src/worker.ts"].map(here),
  entryNames: "[name]",
  outdir: here("dist"),
  loader: { ".html": "copy" },
  bundle: true,
  minify: true,
  format: "esm",
  // tsconfig.json maps "triadic" to its source, for the type check. The page takes the built package.
  tsconfigRaw: {},
  logLevel: "error",
});

const headers = { ...ISOLATION, "Content-Security-Policy": POLICY };
const listen = (port) => serve(here("dist"), { headers, port });
const { url } = await (port ? listen(Number(port)) : listen(USUAL_PORT).catch(() => listen(0)));
console.log(`The explorer is at ${url} (Ctrl-C stops it)`);
