// Workers that fail, and a pool that is left running.

import { expect, test } from "vitest";
import { POOL_WORKER_SOURCE } from "../../build/pool-worker.ts";
import { Dispatcher } from "../../src/pool/dispatcher.ts";
import { BoundedPool } from "../../src/pool/pool.ts";
import { node } from "../support/command.ts";

const PAIR = { type: "clique", edges: [[1, 2]] };
const JOBS = Array(300).fill(PAIR);

async function errorsOf(pool, jobs) {
  const errors = [];
  for await (const { error } of pool.solveMany(jobs)) errors.push(error);
  return errors;
}

test("a worker that dies fails its job alone, though that came in a batch", async () => {
  const dying = `require("node:worker_threads").parentPort.on("message", (tasks) => {
    if (tasks.some?.(({ options }) => options?.seed === "die")) process.exit(9);
  });`;
  const pool = new BoundedPool(1, new Dispatcher(1, dying + POOL_WORKER_SOURCE));
  // After these, batches are large.
  await errorsOf(pool, JOBS);
  const errors = await errorsOf(pool, JOBS.with(5, { problem: PAIR, options: { seed: "die" } }));
  expect(errors.map((error) => error?.code ?? "ok")).toEqual(JOBS.map(() => "ok").with(5, "worker-failed"));
  expect(errors[5].message).toMatch(/exited with code: 9/);
  await pool.close();
});

test.each([
  ["throws", 'throw new Error("no room")', /could not start: no room/],
  ["exits", "process.exit(3)", /could not start: it exited with code: 3/],
  ["ends in silence", "", /could not start: it exited with code: 0/],
  ["is not JavaScript", "<html>", /could not start: Unexpected token/],
])("a worker that %s as it starts rejects each job, with the cause", async (_, source, message) => {
  const pool = new BoundedPool(2, new Dispatcher(2, source));
  const fault = { code: "worker-failed", message: expect.stringMatching(message), cause: expect.anything() };
  await expect(pool.solve(PAIR)).rejects.toMatchObject(fault);
  expect(await errorsOf(pool, [PAIR, PAIR, PAIR])).toMatchObject([fault, fault, fault]);
  await pool.close();
});

test("jobs with onProgress and one lasting signal leave nothing behind, and raise no warning", { tags: "slow" }, () => {
  const script = `import { createPool } from "coverpack/pool";
    const pool = createPool({ workers: 1 });
    const { signal } = new AbortController();
    async function heapAfter(rounds) {
      for (let i = 0; i < rounds; i++)
        await Promise.all(Array.from({ length: 100 }, () => pool.solve(${JSON.stringify(PAIR)}, { signal, onProgress() {} })));
      gc();
      return process.memoryUsage().heapUsed;
    }
    const before = await heapAfter(10);
    console.log((await heapAfter(40) - before) / 4000);`;
  const { stdout, stderr } = node(["--expose-gc", "--input-type=module", "-e", script]);
  expect(stderr).toBe("");
  expect(Number.parseFloat(stdout), "bytes for each job").toBeLessThan(200);
});
