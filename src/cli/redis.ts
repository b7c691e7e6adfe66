// The flags that name a queue, and loading the code that needs BullMQ.
import { checkQueueName, checkRedisUrl, DEFAULT_QUEUE } from "../bullmq/settings";
import type { Flag } from "./flags";

export function queueFlags(purpose: string): Record<"redis" | "queue", Flag<string>> {
  return {
    redis: { value: "URL", help: `${purpose}: redis://HOST:PORT`, parse: checkRedisUrl },
    queue: {
      value: "NAME",
      help: `the queue on that Redis (default: ${DEFAULT_QUEUE})`,
      parse: checkQueueName,
    },
  };
}

type Bullmq = typeof import("../bullmq/index") & typeof import("../bullmq/link");

/** Says what to install if BullMQ is not there. */
export async function loadBullmq(): Promise<Bullmq> {
  try {
    return { ...(await import("../bullmq/index")), ...(await import("../bullmq/link")) };
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (!code?.endsWith("MODULE_NOT_FOUND") || !message.includes("'bullmq'")) throw error;
    throw new Error("--redis needs BullMQ. Beside triadic, run: npm install bullmq ioredis");
  }
}
