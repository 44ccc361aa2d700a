// What BullMQ's own tools do to the queue's jobs.

import { expect, onTestFinished, vi } from "vitest";
import { Queue, test, tiny } from "./support.ts";

function toolsFor({ port }) {
  const tools = new Queue("coverpack", { connection: { host: "127.0.0.1", port } });
  onTestFinished(() => tools.close());
  return tools;
}

test.for([
  ["has a priority", (job) => job.changePriority({ priority: 5 })],
  ["is paused", (_, tools) => tools.pause()],
  ["is paused and has a priority", (job, tools) => tools.pause().then(() => job.changePriority({ priority: 5 }))],
  ["is delayed", (job, tools) => job.remove().then(() => tools.add(job.name, job.data, { ...job.opts, delay: 1e6 }))],
])("a cancel removes a waiting job that %s", async ([, move], { redis, queue }) => {
  const tools = toolsFor(redis);
  const job = await queue.submit(tiny(1));
  await move(await tools.getJob(`job-${job.id}`), tools);
  expect(await tools.count()).toBe(1);
  await job.cancel();
  expect(await tools.count()).toBe(0);
  await expect(job.result()).rejects.toMatchObject({ code: "cancelled" });
});

test("clean leaves a result until it expires, and remove takes it at once", async ({ redis, queue, worker }) => {
  const tools = toolsFor(redis);
  await worker();
  const { id, result } = await queue.submit(tiny(1));
  await result();
  await vi.waitUntil(() => redis.raw.hexists(`bull:coverpack:job-${id}`, "expiresAt"), 30_000);
  expect(await tools.clean(0, 0, "completed")).toEqual([]);
  for (const job of await tools.getCompleted()) if (job.finishedOn <= Date.now()) await job.remove();
  await expect(queue.job(id).result()).rejects.toMatchObject({ code: "cancelled" });
});
