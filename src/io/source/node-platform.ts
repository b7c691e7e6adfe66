import { constants, isAscii } from "node:buffer";
import { readSync } from "node:fs";
import { type FileHandle, open } from "node:fs/promises";
import { fileURLToPath } from "node:url";
import { createGunzip, gunzipSync } from "node:zlib";
import { wrongValue } from "../../common/arguments";
import { CapacityError } from "../../common/errors";
import { damagedGzip } from "./gzip";
import { type Inflater, iterableSource, type Platform, type Source } from "./source";

/** Large enough to hide the cost of a call, and small enough to stay in the cache. */
const READ_BYTES = 2 ** 18;

function checkPath(path: string | URL): string {
  if (path instanceof URL ? path.protocol !== "file:" : /^https?:\/\//i.test(path)) {
    const expected = "a path or a file URL (to download, pass `await fetch(url)`)";
    throw wrongValue("source", expected, String(path));
  }
  if (path instanceof URL || path.startsWith("file://")) return fileURLToPath(path);
  if (path.includes("\n")) throw wrongValue("source", "a path (give text to parseGraph)", path);
  return path;
}

/**
 * Reads synchronously: a read from the page cache takes microseconds, and a trip to the thread pool
 * of a busy machine milliseconds. `feed` gives the event loop its turns.
 */
function regularFileSource(file: FileHandle, name: string, size: number): Source {
  const buffer = new Uint8Array(Math.min(size, READ_BYTES));
  return {
    name,
    size,
    async read(): Promise<Uint8Array | undefined> {
      const length = readSync(file.fd, buffer);
      return length > 0 ? buffer.subarray(0, length) : undefined;
    },
    close: () => file.close(),
  };
}

export const nodePlatform: Platform = {
  isAscii,

  async openFile(given: string | URL): Promise<Source> {
    const path = checkPath(given);
    const file = await open(path);
    try {
      const stats = await file.stat();
      if (stats.isDirectory()) throw wrongValue("source", "a file, not a directory", path);
      if (stats.isFile() && stats.size > 0) return regularFileSource(file, path, stats.size);
      return { ...iterableSource(file.createReadStream()), name: path };
    } catch (error) {
      await file.close();
      throw error;
    }
  },

  createInflater(): Inflater {
    const gunzip = createGunzip({ chunkSize: READ_BYTES });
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
      const { buffer, byteOffset, length } = gunzipSync(bytes, { maxOutputLength: limit });
      return new Uint8Array(buffer, byteOffset, length);
    } catch (cause) {
      if (!(cause instanceof RangeError)) throw damagedGzip(cause);
      const problem = "the gzip data holds more than the 1 GiB that parseGraph unpacks at once";
      throw new CapacityError(`${problem}. Use readGraph, which streams`, limit + 1, limit);
    }
  },
};
