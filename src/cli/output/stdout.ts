import { clearProgress } from "./stderr";

/** Whoever was reading standard output has stopped. */
export class ClosedPipe extends Error {}

// A failed write reaches its own callback too, which is where it is handled.
process.stdout.on("error", () => {});

/** Resolves once standard output has taken the data, so a slow reader holds the writer back. */
export function print(data: string | Uint8Array): Promise<void> {
  clearProgress();
  return new Promise((resolve, reject) => {
    process.stdout.write(data, (error?: NodeJS.ErrnoException | null) => {
      if (!error) resolve();
      else if (error.code === "EPIPE" || error.code === "ECONNRESET") reject(new ClosedPipe());
      else reject(new Error(`cannot write the output: ${error.message}`));
    });
  });
}
