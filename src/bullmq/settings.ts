// Checks where the queue is. It imports nothing of BullMQ at run time, so the command can check
// its flags without it.
import type { ConnectionOptions } from "bullmq";
import { wrongKind, wrongValue } from "../common/arguments";
import { escapeControls } from "../common/describe";

export const DEFAULT_QUEUE = "triadic";

export interface QueueSettings {
  /** A `redis://` or `rediss://` URL, or BullMQ's options or client. There is no default address. */
  connection: string | ConnectionOptions;
  /** `"triadic"` if left out. */
  queue?: string;
}

export interface QueueAddress {
  connection: ConnectionOptions;
  name: string;
  /** How messages name the server. It never holds a password. */
  label: string;
}

/** The message leaves the URL out, since it may hold a password. */
export function checkRedisUrl(name: string, url: string): string {
  const parsed = URL.canParse(url) ? new URL(url) : undefined;
  if (!parsed?.hostname || !/^rediss?:$/.test(parsed.protocol)) {
    throw new RangeError(`${name} must be a URL such as redis://HOST:PORT or rediss://HOST:PORT`);
  }
  return url;
}

export function checkQueueName(name: string, queue: unknown): string {
  const expected = "a name with no colon";
  if (typeof queue !== "string") throw wrongKind(name, expected, queue);
  if (!/^[^:]+$/.test(queue)) throw wrongValue(name, expected, queue);
  return queue;
}

function labelOf(connection: Record<string, unknown>): string {
  const { url, host, port, path, sentinels, duplicate } = connection;
  if (typeof duplicate === "function" || sentinels) return "Redis";
  if (url) return `Redis at ${new URL(checkRedisUrl("connection", String(url))).host}`;
  if (path || host) return `Redis at ${path ?? (port ? `${host}:${port}` : host)}`;
  // BullMQ would go to a Redis on this machine, which may be someone else's.
  throw wrongValue("connection", "one that names a url, host or path", connection);
}

export function addressOf({
  connection: given,
  queue = DEFAULT_QUEUE,
}: Partial<QueueSettings>): QueueAddress {
  const connection =
    typeof given === "string" ? { url: checkRedisUrl("connection", given) } : given;
  if (typeof connection !== "object" || connection === null) {
    throw wrongKind("connection", "a Redis URL, or BullMQ's connection options", connection);
  }
  const label = escapeControls(labelOf(connection as Record<string, unknown>));
  return { connection, name: checkQueueName("queue", queue), label };
}
