import type { Engine } from "./engine";

/** Long enough to span a pause between related calls, which would otherwise copy the graph in again. */
const IDLE_MILLISECONDS = 10_000;

/** Calls `drop` once `engine`, grown past `bytes`, has been unused for a while. Keeps no process alive. */
export function dropWhenIdle(engine: Engine, bytes: number, drop: () => void): void {
  let isWatching = false;
  let wasUsed = false;

  const watch = (): void => {
    isWatching = true;
    wasUsed = false;
    const timer = setTimeout(() => {
      isWatching = false;
      if (wasUsed || engine.userCount > 0) watch();
      else drop();
    }, IDLE_MILLISECONDS);
    timer.unref?.();
  };

  engine.onIdle = (): void => {
    wasUsed = true;
    if (!isWatching && engine.buffer.byteLength > bytes) watch();
  };
}
