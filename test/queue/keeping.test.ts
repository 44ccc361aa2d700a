// What stays in Redis, and for how long.

import { spawnSync } from "node:child_process";
import { expect, vi } from "vitest";
import { figureIn } from "../../bench/support/redis.ts";
import { HARD, queueWith, test, tiny } from "./support.ts";

const expired = (redis, id) => vi.waitUntil(async () => !(await redis.raw.exists(`bull:coverpack:job-${id}`)), 30_000);

test("each result is kept for its own client's time", async ({ redis, queue, worker }) => {
  const brief = await queueWith({ redis: redis.url, keepSeconds: 1 });
  await worker();
  const submit = async (client, id) => (await client.submitMany([{ id, problem: tiny(id) }]))[0].result();
  await submit(queue, "long");
  await submit(brief, "shared");
  await submit(queue, "shared");
  for (const id of ["first", "second"]) {
    await submit(brief, id);
    await expired(redis, id);
  }
  for (const id of ["long", "shared"]) expect((await queue.job(id).result()).selected).toContain(id);
  await expect(queue.job("first").result()).rejects.toMatchObject({ code: "cancelled" });
  expect(await redis.raw.zcard("bull:coverpack:completed")).toBe(2);
});

test("reports come whole, are stored once, and leave nothing behind", async ({ redis, worker }) => {
  const queue = await queueWith({ redis: redis.url, keepSeconds: 1 });
  await worker();
  const alone = Array.from({ length: 5000 }, (_, i) => `a vertex with no edge, number ${i}`);
  const problem = { ...HARD, vertices: [...Array(200).keys(), ...alone] };
  const bytes = async (kind) => {
    const keys = (await redis.raw.keys("*")).filter((key) => key.includes(kind));
    return (await Promise.all(keys.map((key) => redis.raw.memory("USAGE", key, "SAMPLES", 0)))).reduce((a, b) => a + b);
  };
  const reports = [];
  const [job] = await queue.submitMany([
    { id: "a", problem, options: { workLimit: 1e15, onProgress: (report) => reports.push(report) } },
  ]);
  await vi.waitUntil(() => reports.length >= 20, 60_000);
  const oneSelection = JSON.stringify(reports.at(-1).selected).length;
  expect(await bytes("events")).toBeLessThan(oneSelection / 10);
  await job.cancel();
  const result = await job.result();
  expect(result).toMatchObject(reports.at(-1));
  expect(reports.map(({ selected }) => selected.length)).toEqual(reports.map(({ objective }) => objective));
  await vi.waitUntil(async () => (await bytes("bull")) < oneSelection / 10, { timeout: 60_000, interval: 200 });
});

test("a client that stalls through 7,000 jobs gets them all while it goes on submitting", async ({
  redis,
  queue,
  worker,
}) => {
  const jobs = await queue.submitMany(Array.from({ length: 7000 }, (_, i) => tiny(i)));
  let results;
  Promise.all(jobs.map((job) => job.result())).then((all) => (results = all));
  await worker("--concurrency", "32");
  const waiting = () => Number(spawnSync("redis-cli", ["-p", redis.port, "llen", "bull:coverpack:wait"]).stdout);
  while (waiting() > 0) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 200);
  while (!results) await (await queue.submit(tiny(0))).result();
  expect(results.map(({ selected }) => selected.find(Number.isInteger))).toEqual([...jobs.keys()]);
});

test("a full Redis is queue-full, and takes jobs again once results have expired", async ({ redis, worker }) => {
  const queue = await queueWith({ redis: redis.url, keepSeconds: 3 });
  await worker();
  const before = figureIn(await redis.raw.info(), "used_memory");
  await (await queue.submit({ ...tiny(1), weights: { 1: 1, other: 1 } }, { seed: "s".repeat(4e6) })).result();
  await redis.raw.config("SET", "maxmemory", before + 2e6);
  await expect(queue.submit(tiny(2))).rejects.toMatchObject({
    code: "queue-full",
    message: expect.stringMatching(/maxmemory/),
  });
  const job = await vi.waitFor(() => queue.submit(tiny(2)), { timeout: 60_000, interval: 200 });
  expect((await job.result()).objective).toBe(2);
});
