import { isTurnDue, takeTurn } from "../common/turns";

/**
 * Lets timers and signals through now and then. Files are read and written synchronously, which
 * for thousands of small ones is several times as fast.
 */
export async function pause(signal: AbortSignal | undefined): Promise<void> {
  if (isTurnDue()) await takeTurn();
  signal?.throwIfAborted();
}
