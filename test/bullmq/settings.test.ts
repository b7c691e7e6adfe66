import { expect, it } from "vitest";
import { runOnQueue, startWorker } from "../../src/bullmq/index";
import { addressOf } from "../../src/bullmq/settings";
import { partitionEdges } from "../../src/partition/index";
import { freePort } from "../cli/support";
import { scratchDirectories } from "../partition/support";

const newDirectory = scratchDirectories();

it.each([undefined, null, "", "redis://", "example", {}, { port: 1 }, { host: "" }, { url: "" }])(
  "has no default address to put in place of %j",
  (connection) => expect(() => addressOf({ connection })).toThrow("connection must be"),
);

it("checks its options before it connects", async () => {
  const connection = { host: "127.0.0.1", port: await freePort() };
  expect(() => startWorker({ connection, queue: "a:b" })).toThrow("queue must be");
  expect(() => startWorker({ connection, threads: 0 })).toThrow("threads must be");
  await expect(runOnQueue({}, { connection })).rejects.toThrow("partition must be");
});

it("rejects, and names the server, if Redis is out of reach", async () => {
  const directory = newDirectory();
  const partition = await partitionEdges(Buffer.from("1 2\n"), { directory, maxEdges: 5 });
  const port = await freePort();
  await expect(runOnQueue(partition, { connection: { host: "127.0.0.1", port } })).rejects.toThrow(
    `cannot reach Redis at 127.0.0.1:${port}: connect ECONNREFUSED`,
  );
});
