// Lets long asynchronous work share the thread with painting, input and timers.

/** Half a frame at 60 Hz: a page stays smooth, and the turns cost a few percent. */
const SLICE_MILLISECONDS = 8;

let lastTurn = -Infinity;

/** Whether the library has held the thread long enough to owe the event loop a turn. */
export function isTurnDue(): boolean {
  return performance.now() - lastTurn >= SLICE_MILLISECONDS;
}

/** Resolves in a later task. A timer would do, but pages delay nested ones, and hidden ones more. */
export async function takeTurn(): Promise<void> {
  await new Promise<unknown>((resolve) => {
    // Read from the global object, so that no bundler adds a polyfill for it.
    const { setImmediate: immediate } = globalThis as Partial<typeof globalThis>;
    if (immediate) immediate(resolve, undefined);
    else if (typeof MessageChannel === "undefined") setTimeout(resolve);
    else {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = (): void => resolve(port1.close());
      port2.postMessage(undefined);
    }
  });
  lastTurn = performance.now();
}

/** Gives the event loop its turn if one is due, and then heeds the signal. */
export async function pause(signal: AbortSignal | undefined): Promise<void> {
  if (isTurnDue()) await takeTurn();
  signal?.throwIfAborted();
}
