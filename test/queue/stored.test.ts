// Each redis.json has the jobs of a Redis as its release left them, without events, locks and stack traces.

import { readFileSync } from "node:fs";
import { Queue } from "bullmq";
import { expect, vi } from "vitest";
import { queueWith, test } from "./support.ts";

const read = (path) => JSON.parse(readFileSync(new URL(`../stored/${path}`, import.meta.url), "utf8"));

/** Fills Redis as the release left it, and returns how to read a stored field of a job. */
async function restore({ raw }, release) {
  const keys = read(`${release}/redis.json`);
  for (const [key, { hash, list, zset }] of Object.entries(keys)) {
    if (hash) await raw.hset(key, hash);
    if (list) await raw.rpush(key, list);
    for (const [member, score] of zset ?? []) await raw.zadd(key, score, member);
  }
  return (id, field) => JSON.parse(keys[`bull:coverpack:job-${id}`].hash[field]);
}

test.for(["0.1.0", "0.2.0"])("the results, failures and jobs of %s are served", async (release, { redis, worker }) => {
  const stored = await restore(redis, release);
  const queue = await queueWith({ redis: redis.url });
  const [brief, cancelled] = ["brief", "cancelled"].map((id) => queue.job(id).result());
  await worker();
  const done = { ...stored("done", "returnvalue"), cost: 2 };
  expect(await queue.job("done").result()).toEqual(done);
  await expect(queue.job("failed").result()).rejects.toMatchObject(stored("failed", "failedReason"));
  expect(await queue.job("waiting").result()).toMatchObject({ status: "optimal", selected: ["a", "c"], seed: "old" });
  expect(await cancelled).toMatchObject({ stoppedBy: "abort" });

  // Its limit of one second holds for it alone.
  expect(await brief).toMatchObject({ status: "optimal" });
  await vi.waitUntil(async () => !(await redis.raw.exists("bull:coverpack:job-brief")), 30_000);
  const submitAsDone = (id) => queue.submitMany([{ id: "done", problem: stored(id, "data").problem }]);
  expect(await (await submitAsDone("done"))[0].result()).toEqual(done);
  await expect(submitAsDone("cancelled")).rejects.toThrow("is in use");
});

test("the budgets, demands, constraints and maps in the jobs of 0.2.0 are kept", async ({ redis, worker }) => {
  const stored = await restore(redis, "0.2.0");
  const queue = await queueWith({ redis: redis.url });
  await worker();
  expect(await queue.job("conflict").result()).toEqual(stored("conflict", "returnvalue"));
  const optima = { "max-coverage": 12, "partial-cover": 10.5, capacities: 7, directed: 3, linear: 15.5, maps: 6 };
  for (const [id, objective] of Object.entries(optima))
    expect({ id, ...(await queue.job(id).result()) }).toMatchObject({ id, status: "optimal", objective });

  // These are the same problems as then, so their ids are not in use for others.
  const plain = Object.keys(optima).filter((id) => id !== "maps");
  expect(await queue.submitMany(plain.map((id) => ({ id, problem: stored(id, "data").problem })))).toHaveLength(5);
});

test("a stored job of version 1 runs, and one of an unknown version fails with its reason", async ({
  redis,
  queue,
  worker,
}) => {
  await worker();
  const raw = new Queue("coverpack", { connection: { url: redis.url } });
  const stored = read("0.1.0/job.json");
  await raw.add("solve", stored, { jobId: "job-old" });
  await raw.add("solve", { ...stored, version: 99 }, { jobId: "job-new" });
  await raw.close();
  expect(await queue.job("old").result()).toMatchObject({ selected: [1, 3], seed: "stored" });
  await expect(queue.job("new").result()).rejects.toThrow("jobs of version 1, not 99");
});
