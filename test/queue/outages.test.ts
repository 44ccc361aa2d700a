import { once } from "node:events";
import { join } from "node:path";
import { expect } from "vitest";
import { end } from "../../bench/support/redis.ts";
import { node } from "../support/command.ts";
import { DIST, running, test, tiny } from "./support.ts";

test("a cancel reaches a worker that was not listening after a restart", async ({ redis, queue, worker }) => {
  const child = await worker("--lock", "600");
  const job = await running(queue, { workLimit: 1e15 });
  child.kill("SIGSTOP");
  await redis.restart();
  await job.cancel();
  child.kill("SIGCONT");
  expect(await job.result()).toMatchObject({ status: "feasible", stoppedBy: "abort" });
});

test("a submission that loses its connection halfway queues each job once", async ({ redis, queue }) => {
  const waiting = () => redis.raw.llen("bull:coverpack:wait");
  const cut = async () => {
    while ((await waiting()) < 500);
    await redis.raw.client("KILL", "TYPE", "normal");
  };
  await Promise.all([queue.submitMany(Array.from({ length: 10_000 }, (_, i) => tiny(i))), cut()]);
  expect(await waiting()).toBe(10_000);
});

test("a cancel never removes a result", async ({ queue, worker }) => {
  await worker();
  for (let i = 0; i < 200; i++) {
    const job = await queue.submit(tiny(i));
    const [outcome] = await Promise.allSettled([job.result(), job.cancel()]);
    const [later] = await Promise.allSettled([queue.job(job.id).result()]);
    expect(later).toEqual(outcome);
  }
});

test("a worker drops a job that Redis no longer has", async ({ redis, queue, worker }) => {
  await worker();
  const job = await running(queue, { workLimit: 1e15 });
  await redis.raw.flushall();
  await expect(job.result()).rejects.toMatchObject({ code: "cancelled" });
  expect((await (await queue.submit(tiny(1))).result()).objective).toBe(2);
});

test.for(["down", "frozen"])(
  "an idle worker and a client close while Redis is %s",
  async (state, { redis, queue, worker }) => {
    const child = await worker("--lock", "600");
    await (await queue.submit(tiny(1))).result();
    if (state === "down") await redis.stop();
    else redis.signal("SIGSTOP");
    const submitted = queue.submit(tiny(2)).catch((error) => error.code);
    await Promise.all([end(child, "SIGTERM"), queue.close()]);
    expect([child.exitCode, await submitted]).toEqual([0, "closed"]);
  },
);

test("a closing worker waits for Redis to take its last result", async ({ redis, queue, worker }) => {
  const child = await worker("--lock", "600");
  const job = await running(queue, { timeLimitMs: 1500 });
  const exit = once(child, "exit");
  await redis.restart(() => (child.kill("SIGTERM"), new Promise((resolve) => setTimeout(resolve, 2500))));
  expect([await exit, (await job.result()).stoppedBy]).toEqual([[0, null], "time-limit"]);
});

test.for(["up", "down"])("a program ends by itself once it has closed, with Redis %s", (state, { redis }) => {
  const program = `
    const { createQueue, createWorker } = require(${JSON.stringify(join(DIST, "queue.cjs"))});
    const redis = "${redis.url}";
    Promise.all([createQueue({ redis }), createWorker({ redis })]).then(async ([queue, worker]) => {
      console.log((await (await queue.submit({ type: "clique", edges: [[1, 2]] })).result()).objective);
      if (${state === "down"}) child_process.spawnSync("redis-cli", ["-p", "${redis.port}", "shutdown", "nosave"]);
      await Promise.all([queue.close(), worker.close()]);
    });`;
  expect(node(["-e", program], { timeout: 60_000 })).toMatchObject({ status: 0, stdout: "2\n", stderr: "" });
});
