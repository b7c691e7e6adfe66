import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { CapacityError, ParseError } from "../../src/index";
import { parseGraph, readGraph } from "../../src/io/node";
import { SAMPLES } from "./samples";
import { chunks, cycleRows, edgesOf, utf8 } from "./support";

/** All that a caller can see of a reading. */
async function outcome(parts) {
  const notes = [];
  try {
    const graph = await readGraph(chunks(...parts), { onNote: (note) => notes.push(note) });
    return { ids: graph.ids.join(), edges: edgesOf(graph).join(), dropped: graph.dropped, notes };
  } catch (error) {
    return { error: String(error) };
  }
}

function cutAt(input, places) {
  const ends = [
    0,
    ...places.map((place) => place % input.length).sort((a, b) => a - b),
    input.length,
  ];
  return ends.slice(1).map((end, i) => input.slice(ends[i], end));
}

test.each(Object.entries(SAMPLES))(
  "%s may arrive a byte or a character at a time",
  async (_, text) => {
    const expected = await outcome([text]);
    expect(expected.error).toBeUndefined();
    expect(await outcome(text.split(""))).toEqual(expected);
    for (const bytes of [utf8(text), Buffer.from(`\ufeff${text}`, "utf16le"), gzipSync(text)]) {
      expect(await outcome(Array.from(bytes, (byte) => Uint8Array.of(byte)))).toEqual(expected);
    }
  },
);

// Longer than the head, which is put together before it is parsed.
const LONG = {
  integers: utf8(cycleRows(2500, (u, v) => `${u}\t${v}\r`)),
  "quoted names": utf8(`source,target\r${cycleRows(900, (u, v) => `"é\r\n😀${u}",€${v}\r`)}`),
  "late Windows-1252": Buffer.from(`${cycleRows(2500)}\xe9 \xc3\xa9\n\xe9 1`, "latin1"),
  "a late fault": utf8(`${cycleRows(2500, (u, v) => `${u} ${v}\r`)}7\r\n1 2\r\n`),
  GML: utf8(`graph [\n${cycleRows(600, (u, v) => `edge [ source "é${u}"\ntarget "é${v}" ]`)}]`),
  GraphML: utf8(
    `<graphml><graph>${cycleRows(600, (u, v) => `<edge source="é${u}" target="é${v}"/>`)}</graph></graphml>`,
  ),
};

test.each(Object.entries(LONG))("no cut changes a long file of %s", async (_, bytes) => {
  const expected = await outcome([bytes]);
  const late = fc.integer({ min: bytes.length - 60, max: bytes.length - 1 });
  const places = fc.array(fc.oneof(fc.nat(), late), { minLength: 1, maxLength: 60, size: "max" });
  const property = fc.asyncProperty(places, async (cuts) => {
    expect(await outcome(cutAt(bytes, cuts))).toEqual(expected);
  });
  await fc.assert(property, { seed: 4, numRuns: 20 });
  const tail = Array.from(bytes.subarray(-300), (byte) => Uint8Array.of(byte));
  expect(await outcome([bytes.subarray(0, -300), ...tail])).toEqual(expected);
});

const SPLICES = [
  ..."\n\r\t \"',;|#%*[]{}<>&:-.\\0179ep\0\xff\xc3",
  "",
  "99999999999",
  "null",
  "*Matrix\n",
  "\n\n",
];

test.each(Object.entries(SAMPLES))(
  "damaged %s ends in a graph or a clear error",
  (format, text) => {
    const edit = fc.tuple(fc.nat(), fc.nat(6), fc.constantFrom(...SPLICES));
    const edits = fc.array(edit, { minLength: 1, maxLength: 6 });
    const options = fc.record(
      { format: fc.constant(format), header: fc.boolean() },
      { requiredKeys: [] },
    );
    const property = fc.property(
      edits,
      options,
      fc.constantFrom(1, 1, 5),
      (changes, given, copies) => {
        let damaged = Buffer.from(text.repeat(copies)).toString("latin1");
        for (const [place, length, splice] of changes) {
          const start = place % damaged.length || 0;
          damaged = damaged.slice(0, start) + splice + damaged.slice(start + length);
        }
        try {
          parseGraph(Buffer.from(damaged, "latin1"), given);
        } catch (error) {
          if (!(error instanceof ParseError || error instanceof CapacityError)) throw error;
          expect(error.message).not.toMatch(/\p{Cc}/u);
        }
      },
    );
    fc.assert(property, { seed: 5, numRuns: 500 });
  },
);
