// BullMQ waits for a lost Redis without end. A run must fail with a message, so it asks through this.
import { FlowProducer, Queue } from "bullmq";
import { escapeControls } from "../common/describe";
import { addressOf, type QueueSettings } from "./settings";

/** How long Redis may take to accept a connection, and then to answer or to come back. */
const CONNECT_SECONDS = 10;
const ANSWER_SECONDS = 20;

export class Link {
  readonly queue: Queue;
  readonly flows: FlowProducer;
  /** Redis has been given up on, so there is no use in tidying. */
  isLost = false;
  private readonly label: string;
  /** False if the caller passed a client of its own. */
  private readonly ownsClients: boolean;
  private lastError: NodeJS.ErrnoException | undefined;
  private onError: (() => void) | undefined;

  constructor(settings: Partial<QueueSettings>) {
    const { connection, name, label } = addressOf(settings);
    this.label = label;
    this.ownsClients = !("duplicate" in connection);
    this.queue = new Queue(name, { connection });
    this.flows = new FlowProducer({ connection });
    const hear = (error: Error): void => {
      this.lastError ??= error;
      this.onError?.();
    };
    this.queue.on("error", hear);
    this.flows.on("error", hear);
  }

  /** Fails at the first refusal, since the address is then more likely wrong than Redis restarting. */
  async open(signal?: AbortSignal): Promise<void> {
    const refused = new Promise((_, reject) => {
      this.onError = () => reject(this.giveUp());
    });
    const ready = Promise.all([this.queue.waitUntilReady(), this.flows.waitUntilReady()]);
    await this.ask(Promise.race([refused, ready]), signal, CONNECT_SECONDS);
    this.onError = undefined;
  }

  /** Settles as `question` does, unless Redis stays silent or the signal fires. */
  ask<T>(question: Promise<T>, signal?: AbortSignal, seconds = ANSWER_SECONDS): Promise<T> {
    return new Promise((resolve, reject) => {
      const settle = (outcome: () => void): void => {
        clearTimeout(timer);
        signal?.removeEventListener("abort", abort);
        outcome();
      };
      const abort = (): void => settle(() => reject(signal?.reason));
      const timer = setTimeout(() => settle(() => reject(this.giveUp())), 1000 * seconds);
      signal?.addEventListener("abort", abort);
      if (signal?.aborted) abort();
      question.then(
        (answer) => {
          this.lastError = undefined;
          settle(() => resolve(answer));
        },
        (error: Error) => settle(() => reject(this.isLost ? error : this.giveUp(error))),
      );
    });
  }

  async close(): Promise<void> {
    const closing = Promise.allSettled([this.queue.close(), this.flows.close()]);
    try {
      if (!this.isLost) await this.ask(closing);
    } finally {
      // Closing waits behind unanswered commands, and a client that keeps retrying keeps the process alive.
      if (this.isLost && this.ownsClients) {
        void Promise.allSettled([this.queue.disconnect(), this.flows.disconnect()]);
      }
    }
  }

  private giveUp(error?: Error): Error {
    this.isLost = true;
    const cause = this.lastError ?? error;
    const problem = cause ? cause.message || this.lastError?.code : "it does not answer";
    return new Error(escapeControls(`cannot reach ${this.label}: ${problem}`), { cause });
  }
}

/** Calls `use` with an open link, and closes it. */
export async function withLink<T>(
  settings: Partial<QueueSettings> & { signal?: AbortSignal },
  use: (link: Link) => Promise<T>,
): Promise<T> {
  const link = new Link(settings);
  try {
    await link.open(settings.signal);
    return await use(link);
  } finally {
    await link.close();
  }
}

/** The workers that listen on the queue now. It rejects if Redis is out of reach. */
export function countWorkers(settings: QueueSettings): Promise<number> {
  return withLink(settings, (link) => link.ask(link.queue.getWorkersCount()));
}
