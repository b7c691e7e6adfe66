import { wrongKind } from "../../common/arguments";
import { ParseError } from "../../common/errors";
import { type Inflater, type Platform, streamSource } from "./source";

export const webPlatform: Platform = {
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
      // A copy, since the stream refuses views of shared memory.
      write: (bytes) => writer.write(bytes.slice()),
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

  // A message, because timers are slowed to one a second in a hidden tab.
  nextTurn: () =>
    new Promise((resolve) => {
      if (typeof MessageChannel === "undefined") return void setTimeout(resolve);
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = (): void => resolve(port1.close());
      port2.postMessage(0);
    }),
};
