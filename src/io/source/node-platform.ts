import { constants } from "node:buffer";
import { type FileHandle, open } from "node:fs/promises";
import { setImmediate } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { createGunzip, gunzipSync } from "node:zlib";
import { wrongValue } from "../../common/arguments";
import { CapacityError } from "../../common/errors";
import { damagedGzip } from "./gzip";
import { type Inflater, iterableSource, type Platform, type Source } from "./source";

/** Large enough to hide the trip to the thread pool, and small enough to stay in the cache. */
const READ_BYTES = 2 ** 19;

function checkPath(path: string | URL): string {
  if (path instanceof URL ? path.protocol !== "file:" : /^https?:\/\//i.test(path)) {
    const expected = "a path or a file URL (to download, pass `await fetch(url)`)";
    throw wrongValue("source", expected, String(path));
  }
  if (path instanceof URL || path.startsWith("file://")) return fileURLToPath(path);
  if (path.includes("\n")) throw wrongValue("source", "a path (give text to parseGraph)", path);
  return path;
}

/** Reads into one buffer while the caller parses the other. */
function fileSource(file: FileHandle, name: string, size: number): Source {
  const length = Math.min(size || READ_BYTES, READ_BYTES);
  const buffers = [new Uint8Array(length), new Uint8Array(length)];
  const readAhead = (): Promise<Uint8Array | undefined> => {
    const [buffer] = buffers.reverse();
    const reading = file
      .read(buffer, 0, length, null)
      .then(({ bytesRead }) => (bytesRead > 0 ? buffer.subarray(0, bytesRead) : undefined));
    // It is awaited only later, or never.
    reading.catch(() => {});
    return reading;
  };
  let ahead = readAhead();
  return {
    name,
    size: size || undefined,
    async read(): Promise<Uint8Array | undefined> {
      const chunk = await ahead;
      if (chunk) ahead = readAhead();
      return chunk;
    },
    async close(): Promise<void> {
      const closing = file.close().catch(() => {});
      // Closing waits for the pending read, which on a pipe may never end.
      if (size > 0) await closing;
    },
  };
}

export const nodePlatform: Platform = {
  async openFile(given: string | URL): Promise<Source> {
    const path = checkPath(given);
    const file = await open(path);
    try {
      const stats = await file.stat();
      if (stats.isDirectory()) throw wrongValue("source", "a file, not a directory", path);
      return fileSource(file, path, stats.isFile() ? stats.size : 0);
    } catch (error) {
      await file.close();
      throw error;
    }
  },

  createInflater(): Inflater {
    const gunzip = createGunzip({ chunkSize: READ_BYTES / 2 });
    // Errors reach the reader of the output, who may not have started yet.
    gunzip.on("error", () => {});
    return {
      write: (bytes) =>
        new Promise<void>((resolve, reject) => {
          gunzip.write(bytes, (error) => (error ? reject(error) : resolve()));
        }),
      end: () => void gunzip.end(),
      output: iterableSource(gunzip),
    };
  },

  inflate(bytes: Uint8Array): Uint8Array {
    const limit = Math.min(constants.MAX_LENGTH, 2 ** 30);
    try {
      return gunzipSync(bytes, { maxOutputLength: limit });
    } catch (cause) {
      if (!(cause instanceof RangeError)) throw damagedGzip(cause);
      const problem = "the gzip data holds more than the 1 GiB that parseGraph unpacks at once";
      throw new CapacityError(`${problem}. Use readGraph, which streams`, limit + 1, limit);
    }
  },

  nextTurn: () => setImmediate(),
};
