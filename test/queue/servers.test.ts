// The kinds of Redis that a queue can be given, and those that it refuses.

import { once } from "node:events";
import { createServer } from "node:net";
import { Cluster, Redis } from "ioredis";
import { expect, onTestFinished, vi } from "vitest";
import { freePort } from "../../bench/support/port.ts";
import { coverpack } from "../support/command.ts";
import { createQueue, createWorker, queueWith, redisWith, running, test, tiny, workerOn } from "./support.ts";

async function checkServes(queue) {
  expect((await (await queue.submit(tiny(1))).result()).objective).toBe(2);
  const job = await running(queue, { workLimit: 1e15 });
  await job.cancel();
  expect((await job.result()).stoppedBy).toBe("abort");
}

async function startCluster() {
  const busPorts = [await freePort(), await freePort()];
  const nodes = [];
  for (const port of busPorts) nodes.push(await redisWith({ "cluster-enabled": "yes", "cluster-port": port }));
  await Promise.all(nodes.map(({ raw }, i) => raw.call("CLUSTER", "ADDSLOTSRANGE", 8192 * i, 8192 * i + 8191)));
  await nodes[0].raw.call("CLUSTER", "MEET", "127.0.0.1", nodes[1].port, busPorts[1]);
  for (const { raw } of nodes)
    await vi.waitUntil(async () => (await raw.cluster("INFO")).includes("cluster_state:ok"), 30_000);
  return nodes;
}

test("a Cluster is joined through any node, with or without braces in the name", async () => {
  const nodes = await startCluster();
  const own = new Cluster([{ host: "127.0.0.1", port: nodes[0].port }]);
  onTestFinished(() => own.disconnect());
  for (const name of ["coverpack", "{solve-3}"]) {
    for (const { url } of nodes) await workerOn(url, "--queue", name);
    for (const redis of [...nodes.map(({ url }) => url), own]) await checkServes(await queueWith({ redis, name }));
  }
});

test("keyPrefix goes before every key, from options, a URL or a client", async ({ redis }) => {
  const own = new Redis(redis.url, { keyPrefix: "app:", maxRetriesPerRequest: null });
  onTestFinished(() => own.disconnect());
  await workerOn(`${redis.url}?keyPrefix=app:`);
  for (const given of [{ host: "127.0.0.1", port: redis.port, keyPrefix: "app:" }, own]) {
    const queue = await queueWith({ redis: given });
    await checkServes(queue);
    await queue.close();
  }
  expect(new Set((await redis.raw.keys("*")).map((key) => key.slice(0, 9)))).toEqual(new Set(["app:bull:"]));
  expect(await own.ping()).toBe("PONG");
});

test("a database is used if it exists, and refused if not", async ({ redis }) => {
  await workerOn(`${redis.url}/3`);
  await checkServes(await queueWith({ redis: `${redis.url}/3` }));
  for (const create of [createQueue, createWorker]) {
    await expect(create({ redis: `${redis.url}/99` })).rejects.toThrow("Redis has no database 99");
    await expect(create({ redis: `${redis.url}/jobs` })).rejects.toThrow("a database is named by its number");
  }
  expect(await redis.raw.dbsize()).toBe(0);
});

test("an eviction policy that may drop jobs is warned of", async ({ redis }) => {
  const warn = vi.spyOn(process, "emitWarning").mockReturnValue();
  onTestFinished(() => warn.mockRestore());
  await queueWith({ redis: redis.url });
  expect(warn).not.toHaveBeenCalled();
  await redis.raw.config("SET", "maxmemory-policy", "allkeys-lru");
  await queueWith({ redis: redis.url });
  expect(warn).toHaveBeenCalledWith(expect.stringMatching(/allkeys-lru.*noeviction/), "CoverpackWarning");
});

test("a password is used, and a wrong one is refused without being shown", async ({ redis }) => {
  await redis.raw.config("SET", "requirepass", "right");
  const urlWith = (password) => redis.url.replace("//", `//:${password}@`);
  await workerOn(urlWith("right"));
  await checkServes(await queueWith({ redis: urlWith("right") }));
  for (const [url, cause] of [
    [urlWith("mistaken"), /WRONGPASS/],
    [redis.url, /NOAUTH/],
  ]) {
    const error = await createQueue({ redis: url }).catch((error) => error);
    expect(error).toMatchObject({ code: "queue-unavailable", message: expect.stringMatching(cause) });
    expect(error.message).not.toContain("mistaken");
  }
});

test("a Redis that is not there is an error", async () => {
  const { status, stderr } = coverpack(["worker", "--redis", `redis://127.0.0.1:${await freePort()}`], {
    timeout: 30_000,
  });
  expect([status, stderr]).toEqual([
    2,
    expect.stringMatching(/^coverpack: Redis cannot be reached: .*ECONNREFUSED.*\n$/),
  ]);
});

test("a server that never answers is an error", async () => {
  const server = createServer((socket) => socket.resume()).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => server.close());
  await expect(createQueue({ redis: `redis://127.0.0.1:${server.address().port}` })).rejects.toThrow("no answer in");
});
