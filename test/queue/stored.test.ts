// redis-v1.json has the jobs of a Redis as version 0.1.0 left them, without stack traces.
// Users keep such data, so never write it again.

import { readFileSync } from "node:fs";
import { Queue } from "bullmq";
import { expect, vi } from "vitest";
import { queueWith, test } from "./support.ts";

const read = (name) => JSON.parse(readFileSync(new URL(name, import.meta.url), "utf8"));
const KEYS = read("redis-v1.json");
const problemOf = (id) => JSON.parse(KEYS[`bull:coverpack:job-${id}`].hash.data).problem;

async function restore({ raw }) {
  for (const [key, { hash, list, zset }] of Object.entries(KEYS)) {
    if (hash) await raw.hset(key, hash);
    if (list) await raw.rpush(key, list);
    for (const [member, score] of zset ?? []) await raw.zadd(key, score, member);
  }
}

test("the results, failures and jobs that version 0.1.0 stored are served", async ({ redis, worker }) => {
  await restore(redis);
  const queue = await queueWith({ redis: redis.url });
  const [brief, cancelled] = ["brief", "cancelled"].map((id) => queue.job(id).result());
  await worker();
  const done = { ...JSON.parse(KEYS["bull:coverpack:job-done"].hash.returnvalue), cost: 2 };
  expect(await queue.job("done").result()).toEqual(done);
  await expect(queue.job("failed").result()).rejects.toMatchObject({ code: "too-large" });
  expect(await queue.job("waiting").result()).toMatchObject({ status: "optimal", selected: ["a", "c"], seed: "old" });
  expect(await cancelled).toMatchObject({ stoppedBy: "abort" });

  // Its limit of one second holds for it alone.
  expect(await brief).toMatchObject({ status: "optimal" });
  await vi.waitUntil(async () => !(await redis.raw.exists("bull:coverpack:job-brief")), 30_000);
  const [again] = await queue.submitMany([{ id: "done", problem: problemOf("done") }]);
  expect(await again.result()).toEqual(done);
  await expect(queue.submitMany([{ id: "done", problem: problemOf("cancelled") }])).rejects.toThrow("is in use");
});

test("a stored job of version 1 runs, and one of an unknown version fails with its reason", async ({
  redis,
  queue,
  worker,
}) => {
  await worker();
  const raw = new Queue("coverpack", { connection: { url: redis.url } });
  const stored = read("job-v1.json");
  await raw.add("solve", stored, { jobId: "job-old" });
  await raw.add("solve", { ...stored, version: 99 }, { jobId: "job-new" });
  await raw.close();
  expect(await queue.job("old").result()).toMatchObject({ selected: [1, 3], seed: "stored" });
  await expect(queue.job("new").result()).rejects.toThrow("jobs of version 1, not 99");
});
