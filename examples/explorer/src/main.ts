// Takes a network from a file or a generator, and hands it to the panels.
import type { Format } from "triadic/io";
import { runNow } from "./activity";
import type { Recipe, Source } from "./analysis/sources";
import { Network } from "./network";
import { showInPanels } from "./panels";
import { byId, element } from "./view/dom";
import { counted } from "./view/format";
import type { Facts } from "./worker";

let current: Network | undefined;
let loading: AbortController | undefined;
let lastFile: File | undefined;
let seed = 0;

function notesOf({ notes, dropped: { duplicates, selfLoops } }: Facts): string[] {
  const changes = [
    duplicates > 0 && `merged ${counted(duplicates, "repeated or reversed edge")}`,
    selfLoops > 0 && `dropped ${counted(selfLoops, "self-loop")}`,
  ].filter(Boolean);
  const all = changes.length > 0 ? [...notes, changes.join(" and ")] : notes;
  return all.map((note) => note[0].toUpperCase() + note.slice(1));
}

/** If it fails, the last network stays on show. */
async function load(name: string, source: Source): Promise<void> {
  loading?.abort();
  const controller = new AbortController();
  loading = controller;
  byId("error").textContent = "";
  try {
    const next = await runNow(name, controller, (watch) => Network.open(source, watch));
    current?.close();
    current = next;
    byId("name").textContent = name;
    byId("notes").replaceChildren(...notesOf(next.facts).map((note) => element("li", note)));
    showInPanels(next);
  } catch (error) {
    if (controller.signal.aborted) return;
    byId("error").textContent = `Could not load ${name}: ${(error as Error).message}`;
    byId("error").scrollIntoView({ block: "nearest" });
  }
}

function read(file: File | undefined): void {
  if (!file) return;
  lastFile = file;
  load(file.name, { file, format: (byId("format").value || undefined) as Format | undefined });
}

function generate(): void {
  const model = byId<HTMLSelectElement>("model");
  lastFile = undefined;
  load(`${model.selectedOptions[0].text} (generated, seed ${++seed})`, {
    model: model.value as Recipe["model"],
    nodeCount: byId("node-count").valueAsNumber,
    edgesPerNode: byId("edges-per-node").valueAsNumber,
    seed,
  });
}

byId("file").addEventListener("change", () => {
  read(byId("file").files?.[0]);
  // So that choosing the same file again, once mended, is a change too.
  byId("file").value = "";
});
byId("format").addEventListener("change", () => read(lastFile));
byId("generator").addEventListener("submit", (event) => {
  event.preventDefault();
  generate();
});

for (const type of ["dragover", "dragleave", "drop"] as const) {
  addEventListener(type, (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    document.body.classList.toggle("dragging", type === "dragover");
    if (type === "drop") read(event.dataTransfer.files[0]);
  });
}

generate();
