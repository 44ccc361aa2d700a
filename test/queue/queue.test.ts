// Against a real Redis and real worker processes: npm run test:queue.

import { getEventListeners } from "node:events";
import { Redis } from "ioredis";
import { expect, onTestFinished, vi } from "vitest";
import { end } from "../../bench/support/redis.ts";
import { solveSync } from "../../dist/index.js";
import { node } from "../support/command.ts";
import { blocksOf, checking } from "../support/docs.ts";
import { withoutTimes } from "../support/instances.ts";
import { createQueue, HARD, running, test } from "./support.ts";

test.for(["a worker is killed in mid-job", "Redis is killed and restarted"])(
  "1,000 jobs all give their local results when %s",
  async (event, { redis, queue, worker }) => {
    const victim = await worker();
    const options = Array.from({ length: 1000 }, (_, seed) => ({ seed, workLimit: 5e4 }));
    // The victim is the only worker so far, so it is sure to hold this one.
    const long = await running(queue, { workLimit: 2e8 });
    if (event.includes("worker")) await end(victim, "SIGKILL");
    const jobs = await queue.submitMany(options.map((options) => ({ problem: HARD, options })));
    await worker();
    await jobs[100].result();
    if (event.includes("Redis")) await redis.restart();
    const results = await Promise.all([...jobs, long].map((job) => job.result()));
    const local = [...options, { workLimit: 2e8 }].map((options) => solveSync(HARD, options));
    expect(results.map(withoutTimes)).toEqual(local.map(withoutTimes));
  },
);

test("every form of a problem travels whole", async ({ queue, worker }) => {
  await worker();
  const problems = [
    {
      type: "vertex-cover",
      edges: Int32Array.of(1, 2, 2, 3),
      vertices: 3,
      firstIndex: 1,
      weights: Float64Array.of(1, 5, 1),
    },
    {
      type: "set-cover",
      sets: new Map([
        [7, new Set(["a"])],
        ["7", ["b"]],
        ["__proto__", ["a", "b"]],
      ]),
      weights: new Map([["__proto__", 3]]),
    },
    { type: "hitting-set", sets: { offsets: Int32Array.of(0, 2, 4), members: Int32Array.of(0, 1, 1, 2) } },
    { type: "max-coverage", sets: [[0, 1], [2]], values: new Map([[2, 5]]), budget: 1 },
    { type: "set-cover", sets: { a: [1], b: [2] }, weights: { a: 9, b: 9 }, penalties: { 1: Infinity, 2: 3 } },
    { type: "set-cover", sets: { a: ["x"] }, demands: 2 },
    { type: "qubo", linear: [1, 1], quadratic: { ends: Int32Array.of(0, 1), weights: Float64Array.of(-3) } },
    { type: "clique", graph: { nodes: [{ id: "a" }, { id: "b", weight: 2 }], links: [] } },
    {
      type: "pseudo-boolean",
      sense: "maximize",
      weights: { a: 4, b: 3, c: 2 },
      offset: 10,
      constraints: [
        { labels: new Set(["a", "b"]), atMost: 1 },
        {
          terms: new Map([
            ["a", 5],
            ["c", 1.5],
          ]),
          atLeast: -Infinity,
          atMost: 6,
        },
      ],
    },
  ];
  const jobs = await queue.submitMany(
    problems.map((problem) => ({ problem, options: { timeLimitMs: Infinity, exclude: new Set() } })),
  );
  const results = await Promise.all(jobs.map((job) => job.result()));
  expect(results.map(({ selected }) => selected)).toEqual(problems.map((problem) => solveSync(problem).selected));
  await expect(queue.submit({ type: "clique", edges: [[1]] })).rejects.toMatchObject({ code: "invalid-problem" });
});

test("many seeds keep the best", async ({ queue, worker }) => {
  await worker();
  const options = { method: "adaptive", parameters: { runs: 1 } };
  const objectives = [1, 2, 3, 4, 5, 6].map((seed) => solveSync(HARD, { ...options, seed }).objective);
  expect(new Set(objectives).size).toBeGreaterThan(1);
  expect((await (await queue.submitSeeds(HARD, 6, options)).result()).objective).toBe(Math.max(...objectives));
});

test("one signal cancels many seeds, with no warning of too many listeners", async ({ queue }) => {
  const warn = vi.spyOn(process, "emitWarning");
  onTestFinished(() => warn.mockRestore());
  const stop = new AbortController();
  const race = await queue.submitSeeds(HARD, 50, { signal: stop.signal });
  expect(getEventListeners(stop.signal, "abort")).toHaveLength(1);
  stop.abort();
  for (const job of race.jobs) await expect(job.result()).rejects.toMatchObject({ code: "cancelled" });
  expect(warn).not.toHaveBeenCalled();
});

test("a cancel removes a waiting job, and gets the best so far of one at work", async ({ queue, worker }) => {
  await worker();
  const active = await running(queue, { workLimit: 1e15 });
  const waiting = await queue.submit(HARD);
  await queue.job(waiting.id).cancel();
  await expect(waiting.result()).rejects.toMatchObject({ code: "cancelled" });
  await active.cancel();
  expect(await active.result()).toMatchObject({ status: "feasible", stoppedBy: "abort" });
});

test("any id works, BullMQ's own words too", async ({ queue, worker }) => {
  await worker();
  const ids = ["active", "meta", "wait", "id", "-5", 7, "a", "a:lock", "a%3Alock"];
  await queue.submitMany(ids.map((id, i) => ({ id, problem: { type: "clique", edges: [[i, 99]] } })));
  const results = await Promise.all(ids.map((id) => queue.job(id).result()));
  expect(results.map(({ selected }) => selected[0])).toEqual([...ids.keys()]);
  await expect(queue.job("no:such").result()).rejects.toThrow("no job no:such");
});

test("a cancel outlives the job's worker", async ({ queue, worker }) => {
  const victim = await worker();
  const job = await running(queue, { workLimit: 1e15 });
  await end(victim, "SIGKILL");
  await job.cancel();
  await worker();
  expect(await job.result()).toMatchObject({ stoppedBy: "abort" });
});

test("an onProgress that throws ends its job", async ({ queue, worker }) => {
  await worker();
  const onProgress = () => {
    throw new Error("enough");
  };
  const job = await queue.submit(HARD, { workLimit: 1e15, onProgress });
  await expect(job.result()).rejects.toThrow("enough");
  expect(await queue.job(job.id).result()).toMatchObject({ stoppedBy: "abort" });
});

test("mistakes and a closed queue have their codes", async ({ redis, queue }) => {
  await expect(queue.submitMany(HARD)).rejects.toMatchObject({ code: "invalid-problem" });
  await expect(queue.submitMany([{ problem: HARD, option: {} }])).rejects.toThrow('unknown field "option"');
  const client = new Redis(redis.url, { lazyConnect: true });
  await expect(createQueue({ redis: client })).rejects.toMatchObject({ code: "invalid-option" });
  const job = await queue.submit(HARD);
  await queue.close();
  for (const call of [() => job.result(), () => job.cancel(), () => queue.submit(HARD)])
    await expect(call()).rejects.toMatchObject({ code: "closed" });
});

test("a solve that outlasts its lock keeps it, and SIGTERM lets it finish", async ({ queue, worker }) => {
  const child = await worker();
  let starts = 0;
  let lastWork = Infinity;
  const onProgress = ({ work }) => ([starts, lastWork] = [starts + Number(work < lastWork), work]);
  const job = await queue.submit(HARD, { timeLimitMs: 4000, method: "annealing", onProgress });
  await vi.waitUntil(() => starts > 0, { timeout: 30_000 });
  await worker();
  await end(child, "SIGTERM");
  expect([child.exitCode, (await job.result()).stoppedBy, starts]).toEqual([0, "time-limit", 1]);
});

test("the example in docs/queue.md gives what it says", async ({ redis, worker }) => {
  await worker();
  const { status, stderr } = node(checking(blocksOf("docs/queue.md", "js")[0]), { env: { REDIS_URL: redis.url } });
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
});
