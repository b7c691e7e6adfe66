import { createReadStream, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { PassThrough } from "node:stream";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { afterAll, describe, expect, test, vi } from "vitest";
import { withWorkspace } from "../../src/engine/local";
import { Graph, ParseError } from "../../src/index";
import * as web from "../../src/io/index";
import * as node from "../../src/io/node";
import { readBatches } from "../../src/io/read-batches";
import { nodePlatform } from "../../src/io/source/node-platform";
import { chunks, cycleRows, utf8 } from "./support";

const COUNT = 60_000;
const text = cycleRows(COUNT);
const zipped = gzipSync(text);

const directory = mkdtempSync(join(tmpdir(), "triadic-io-"));
afterAll(() => rmSync(directory, { recursive: true }));

function saved(name, content) {
  writeFileSync(join(directory, name), content);
  return join(directory, name);
}

/** A stream that sends `first` and then waits for ever. */
function stalling(first) {
  const cancel = vi.fn();
  return { cancel, stream: new ReadableStream({ start: (queue) => queue.enqueue(first), cancel }) };
}

const openWorkspaceCount = () => withWorkspace((workspace) => workspace.engine.userCount - 1);

describe.each([
  ["Node", node],
  ["the web", web],
])("on %s", (_, { parseGraph, readGraph, readEdges }) => {
  test("every kind of source is read, plain or gzip", async () => {
    for (const bytes of [utf8(text), zipped]) {
      const blob = new Blob([bytes]);
      for (const source of [blob, new Response(blob), blob.stream(), chunks(bytes), bytes]) {
        expect((await readGraph(source)).edgeCount).toBe(COUNT);
      }
    }
    expect(parseGraph(utf8("é 2").buffer).ids).toEqual(["é", "2"]);
    expect(parseGraph(utf8(` ${text}é 1`).subarray(1)).indexOf("é")).toBe(COUNT);
    expect((await readGraph(chunks())).nodeCount).toBe(0);
  });

  test("gzip that is truncated or damaged is refused", async () => {
    const damaged = Uint8Array.from(zipped);
    damaged[damaged.length - 6] ^= 1;
    for (const bytes of [
      zipped.subarray(0, 5000),
      zipped.subarray(0, -4),
      zipped.subarray(0, 2),
      damaged,
    ]) {
      const error = await readGraph(new Blob([bytes])).catch((thrown) => thrown);
      expect(error).toBeInstanceOf(ParseError);
      expect(error.message).toMatch(/gzip.*truncated/);
    }
  });

  test("a source's own failure comes through", async () => {
    for (const start of [utf8("1 2\n"), zipped.subarray(0, 5000)]) {
      async function* failing() {
        yield start;
        throw new Error("the line dropped");
      }
      await expect(readGraph(failing())).rejects.toThrow(/^the line dropped$/);
    }
    await expect(readGraph(new Response("Not found", { status: 404 }))).rejects.toThrow(/404/);
  });

  test("progress rises to 1", async () => {
    const fractions = [];
    await readGraph(new Blob([text]), { onProgress: (fraction) => fractions.push(fraction) });
    expect(fractions.length).toBeGreaterThan(2);
    expect(fractions).toEqual([...new Set(fractions)].sort((a, b) => a - b));
    expect(fractions.at(-1)).toBe(1);
  });

  test("a signal stops a source that is waiting, and closes it", async () => {
    for (const first of [utf8("1 2\n"), zipped.subarray(0, 5000)]) {
      const { stream, cancel } = stalling(first);
      const signal = AbortSignal.timeout(10);
      await expect(readGraph(stream, { signal })).rejects.toMatchObject({ name: "TimeoutError" });
      expect(cancel).toHaveBeenCalled();
    }
    expect(() => parseGraph("1 2", { signal: AbortSignal.abort() })).toThrow(/abort/);
    expect(openWorkspaceCount()).toBe(0);
  });

  test("timers fire while a source that never waits is read", async () => {
    async function* endless() {
      for (;;) yield text;
    }
    const signal = AbortSignal.timeout(5);
    await expect(readGraph(endless(), { signal })).rejects.toMatchObject({ name: "TimeoutError" });
  });

  test("readEdges gives each edge as it stands, in batches that can be kept", async () => {
    const batches = [];
    for await (const batch of readEdges(chunks(`7 7\n7 a\n007 -1\n${text}`, "7 a")))
      batches.push(batch);
    const pairs = batches.flatMap((batch) => [...batch]);
    expect(batches.length).toBeGreaterThan(1);
    expect(pairs.slice(0, 4)).toEqual([
      [7, 7],
      [7, "a"],
      ["007", -1],
      [0, 1],
    ]);
    expect(pairs).toHaveLength(COUNT + 4);
    expect(Graph.fromEdges(batches[0]).hasEdge(7, "a")).toBe(true);
  });

  test("readEdges holds no memory between batches, and closes a source that is left", async () => {
    for (const first of [utf8(text), zipped.subarray(0, -9), utf8("1 2\n")]) {
      const { stream, cancel } = stalling(first);
      for await (const batch of readEdges(stream)) {
        expect([...batch].length).toBeGreaterThan(0);
        expect(openWorkspaceCount()).toBe(0);
        break;
      }
      expect(cancel).toHaveBeenCalled();
    }
  });

  test("readEdges waits out a pause after a header, but not one after an edge", async () => {
    const feed = new PassThrough();
    const batches = readEdges(feed);
    feed.write("id_1,id_2\n");
    setTimeout(() => feed.write("9,3\n1,2\n"), 300);
    expect([...(await batches.next()).value]).toEqual([
      [9, 3],
      [1, 2],
    ]);
    await batches.return();
  });

  test("wrong arguments are named", async () => {
    expect(() => parseGraph(7)).toThrow(TypeError);
    expect(() => readEdges({})).toThrow(/source must be/);
    await expect(readGraph(chunks([1, 2]))).rejects.toThrow(/each chunk/);
    for (const options of [
      { format: "csv" },
      { heder: true },
      { delimiter: "" },
      { columns: [1, 1] },
      { encoding: "x" },
    ]) {
      expect(() => parseGraph("", options)).toThrow(RangeError);
    }
    for (const options of [{ header: 1 }, { columns: "a,b" }, { onNote: 1 }, { signal: {} }]) {
      expect(() => parseGraph("", options)).toThrow(TypeError);
    }
  });
});

describe("files", () => {
  test("are read by path, URL or stream, in Node only", async () => {
    const path = saved("two.gz", Buffer.concat([zipped, gzipSync("0 2\n")]));
    for (const source of [path, pathToFileURL(path), createReadStream(path)]) {
      expect((await node.readGraph(source)).edgeCount).toBe(COUNT + 1);
    }
    expect((await node.readGraph(saved("empty", ""))).nodeCount).toBe(0);
    await expect(web.readGraph(path)).rejects.toThrow(/only Node opens paths/);
  });

  test("that cannot be opened get a clear error", async () => {
    await expect(node.readGraph(join(directory, "missing"))).rejects.toThrow(
      /no such file.*missing/,
    );
    await expect(node.readGraph(directory)).rejects.toThrow(/not a directory/);
    await expect(node.readGraph("1 2\n2 3\n")).rejects.toThrow(/parseGraph/);
    await expect(node.readGraph(new URL("data:,1"))).rejects.toThrow(/fetch/);
  });
});

test("parseGraph undoes gzip in Node, and elsewhere points to readGraph", () => {
  expect(node.parseGraph(zipped).edgeCount).toBe(COUNT);
  expect(() => node.parseGraph(zipped.subarray(0, 99))).toThrow(/truncated/);
  expect(() => web.parseGraph(zipped)).toThrow(/readGraph/);
});

test("a bad line closes a stream that is still open", async () => {
  const stream = new PassThrough();
  stream.write(`${text}7\n`);
  await expect(node.readGraph(stream)).rejects.toMatchObject({ line: COUNT + 1 });
  expect(stream.destroyed).toBe(true);
});

test("readings may overlap", async () => {
  const sizes = [COUNT, 20_000, 3];
  const graphs = await Promise.all(
    sizes.map((size) => node.readGraph(new Blob([cycleRows(size)]))),
  );
  expect(graphs.map(({ edgeCount }) => edgeCount)).toEqual(sizes);
});

test("readBatches gives declared nodes too, and reads no further than it is asked", async () => {
  const counts = { nodes: 0, edges: 0 };
  for await (const { kind, ids } of readBatches(nodePlatform, utf8("p edge 100000 1\ne 1 2\n"))) {
    counts[kind] += ids.length;
  }
  expect(counts).toEqual({ nodes: 100_000, edges: 2 });

  let sentCount = 0;
  async function* endless() {
    for (; ; sentCount++) yield text;
  }
  const batches = readBatches(nodePlatform, endless());
  await batches.next();
  await new Promise((resolve) => setTimeout(resolve, 10));
  expect(sentCount).toBe(0);
  await batches.return();
});
