import { wrongKind } from "../../common/arguments";
import { ParseError } from "../../common/errors";
import { type Inflater, type Platform, streamSource } from "./source";

function isAscii(bytes: Uint8Array): boolean {
  const lead = Math.min(-bytes.byteOffset & 3, bytes.length);
  const wordCount = ((bytes.length - lead) >>> 4) << 2;
  let bits = 0;
  if (wordCount > 0) {
    const words = new Int32Array(bytes.buffer, bytes.byteOffset + lead, wordCount);
    for (let i = 0; i < wordCount; i += 4) {
      bits |= words[i] | words[i + 1] | words[i + 2] | words[i + 3];
    }
  }
  for (let i = 0; i < lead; i++) bits |= bytes[i];
  for (let i = lead + 4 * wordCount; i < bytes.length; i++) bits |= bytes[i];
  return (bits & 0x80808080) === 0;
}

export const webPlatform: Platform = {
  isAscii,

  async openFile(path: string | URL): Promise<never> {
    const expected =
      "a Blob, Response, ReadableStream or async iterable here, since only Node opens paths " +
      "(pass `await fetch(url)` for a URL, and give text to parseGraph)";
    throw wrongKind("source", expected, path);
  },

  createInflater(): Inflater {
    const { readable, writable } = new DecompressionStream("gzip");
    const writer = writable.getWriter();
    return {
      write: (bytes) => writer.write(bytes as Uint8Array<ArrayBuffer>),
      end: () => void writer.close().catch(() => {}),
      output: streamSource(readable),
    };
  },

  inflate(): never {
    throw new ParseError(
      "the bytes are compressed with gzip, which parseGraph undoes only in Node. " +
        "Use `await readGraph(bytes)`",
    );
  },
};
