// Runs the suite bench/NAME.mjs: `npm run bench -- NAME [arguments]`.
import { readdirSync } from "node:fs";
import { machine } from "./support/report.mjs";

const suites = readdirSync(new URL(".", import.meta.url))
  .filter((file) => file.endsWith(".mjs") && file !== "main.mjs")
  .map((file) => file.slice(0, -4));
const [name = "core", ...args] = process.argv.slice(2);

if (!suites.includes(name)) {
  console.error(`Usage: npm run bench -- [${suites.join(" | ")}]`);
  process.exit(2);
}
console.log(machine());
await (await import(`./${name}.mjs`)).default(args);
