import { expect, vi } from "vitest";
import { queueWith, test, tiny } from "./support.ts";

const IN_USE = { code: "invalid-option", message: 'the id "a" is in use for another problem' };
const PATH = { type: "vertex-cover", edges: ["ab", "bc"].map((edge) => [...edge]) };

test("an id is refused for another problem, before its job has run and after", async ({ redis, queue, worker }) => {
  const [job] = await queue.submitMany([{ id: "a", problem: PATH }]);
  const others = [{ problem: tiny(1) }, { problem: { ...PATH, weights: { a: 1, b: 9, c: 1 } } }];
  const checkRefusals = async () => {
    for (const other of [...others, { problem: PATH, options: { exclude: ["b"] } }])
      await expect(queue.submitMany([tiny(2), { id: "a", ...other }])).rejects.toMatchObject(IN_USE);
  };
  await checkRefusals();
  expect(await redis.raw.llen("bull:coverpack:wait")).toBe(1);
  await worker();
  expect((await job.result()).selected).toEqual(["b"]);
  await checkRefusals();
});

test("an id is refused for two problems in one call", async ({ queue }) => {
  await expect(queue.submitMany([1, 2].map((i) => ({ id: "a", problem: tiny(i) })))).rejects.toMatchObject(IN_USE);
});

test("of two clients that race for an id, one is refused", async ({ redis, queue, worker }) => {
  const queues = [queue, await queueWith({ redis: redis.url })];
  await worker();
  for (let id = 0; id < 30; id++) {
    const outcomes = await Promise.allSettled(queues.map((one, i) => one.submitMany([{ id, problem: tiny(i) }])));
    expect(outcomes.map(({ status }) => status).sort()).toEqual(["fulfilled", "rejected"]);
    const winner = outcomes.findIndex(({ value }) => value);
    expect((await outcomes[winner].value[0].result()).selected).toContain(winner);
  }
});

test("the same problem under the same id runs once", async ({ redis, queue, worker }) => {
  await worker();
  const [first] = await queue.submitMany([{ id: "a", problem: PATH }]);
  const result = await first.result();
  const again = { id: "a", problem: { edges: PATH.edges, type: PATH.type }, options: { timeLimitMs: 5 } };
  for (const job of await queue.submitMany([again, again])) expect(await job.result()).toEqual(result);
  expect(await redis.raw.zcard("bull:coverpack:completed")).toBe(1);
});

test("an id whose job was removed serves a new one, and the old handle does not get its answer", async ({
  queue,
  worker,
}) => {
  const [old] = await queue.submitMany([{ id: "a", problem: PATH }]);
  await old.cancel();
  const [job] = await queue.submitMany([{ id: "a", problem: { ...PATH, weights: { a: 3, b: 1, c: 3 } } }]);
  const result = job.result();
  await worker();
  expect((await result).selected).toEqual(["b"]);
  await expect(old.result()).rejects.toMatchObject({ code: "cancelled" });
});

test.for([
  [{ selected: ["a"] }, /"b".*"c"/],
  [{ selected: ["z"] }, /"z"/],
  [{ objective: 0 }, /objective is 1, not 0/],
  [{ selected: ["a", "c"], objective: 2 }, /include or exclude/],
])("a stored answer with %j is not passed on", async ([damage, cause], { redis, queue, worker }) => {
  await worker();
  const [job] = await queue.submitMany([{ id: "a", problem: PATH, options: { include: ["b"] } }]);
  const stored = await vi.waitUntil(() => redis.raw.hget("bull:coverpack:job-a", "returnvalue"), 30_000);
  await redis.raw.hset("bull:coverpack:job-a", "returnvalue", JSON.stringify({ ...JSON.parse(stored), ...damage }));
  await expect(job.result()).rejects.toMatchObject({ code: "internal", message: expect.stringMatching(cause) });
});
