import { ParseError } from "../../common/errors";
import { ByteBuffer } from "../text/byte-buffer";
import type { Chunk, Platform, Source } from "./source";

/** Deflate expands by at most 1,032 times, so a write of this size bounds what a host may queue. */
const WRITE_BYTES = 2 ** 16;

export function isGzip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

export function damagedGzip(cause: unknown): ParseError {
  const detail = (cause as Error).message ? ` (${(cause as Error).message})` : "";
  return new ParseError(`the gzip data is truncated or damaged${detail}`, undefined, { cause });
}

function inflating(source: Source, platform: Platform): Source {
  const inflater = platform.createInflater();
  /** What the source failed with, as opposed to the inflater. */
  let failure: { error: unknown } | undefined;

  const read = (): Promise<Chunk | undefined> =>
    source.read().catch((error: unknown) => {
      failure = { error };
      throw error;
    });
  const pump = async (): Promise<void> => {
    for (let chunk = await read(); chunk !== undefined; chunk = await read()) {
      for (let start = 0; start < chunk.length; start += WRITE_BYTES) {
        await inflater.write((chunk as Uint8Array).subarray(start, start + WRITE_BYTES));
      }
    }
    inflater.end();
  };
  // An inflater that failed says so itself, through its output.
  pump().catch(() => failure && inflater.output.close().catch(() => {}));

  return {
    async read(): Promise<Chunk | undefined> {
      const chunk = await inflater.output.read().catch((cause: unknown) => {
        if (!failure) throw damagedGzip(cause);
        return undefined;
      });
      if (failure) throw failure.error;
      return chunk;
    },
    close: () => Promise.allSettled([inflater.output.close(), source.close()]),
  };
}

/** Returns `source` decompressed if it starts as gzip does, and otherwise as it is. */
export async function decompressed(source: Source, platform: Platform): Promise<Source> {
  const start = new ByteBuffer();
  let first = await source.read();
  while (typeof first === "object" && start.length + first.length < 2) {
    start.append(first);
    first = await source.read();
  }
  const ahead = [first];
  if (start.length > 0) {
    if (typeof first === "object") start.append(ahead.pop() as Uint8Array);
    ahead.unshift(start.bytes);
  }
  const whole: Source = {
    read: async () => (ahead.length > 0 ? ahead.shift() : source.read()),
    close: () => source.close(),
  };
  return typeof ahead[0] === "object" && isGzip(ahead[0]) ? inflating(whole, platform) : whole;
}
