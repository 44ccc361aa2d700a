// Each test gets a Redis of its own, and the built package beside the versions of BullMQ and ioredis that its project names.

import { cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync, symlinkSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Redis } from "ioredis";
import { afterAll, inject, onTestFinished, test as plainTest } from "vitest";
import { end, startRedis, startWorker } from "../../bench/support/redis.ts";
import { ROOT } from "../support/command.ts";
import { randomEdges } from "../support/instances.ts";

function install(replacements) {
  const folder = mkdtempSync(join(tmpdir(), "coverpack-queue-"));
  afterAll(() => rmSync(folder, { recursive: true }));
  const modules = join(folder, "node_modules");
  mkdirSync(modules);
  for (const name of readdirSync(join(ROOT, "node_modules")))
    symlinkSync(join(ROOT, "node_modules", replacements[name] ?? name), join(modules, name));
  for (const part of ["dist", "package.json"])
    cpSync(join(ROOT, part), join(modules, "coverpack", part), { recursive: true });
  return join(modules, "coverpack/dist");
}

export const DIST = install(inject("packages"));
export const { createQueue, createWorker } = await import(join(DIST, "queue.js"));
export const { Queue } = createRequire(join(DIST, "queue.js"))("bullmq");

export const HARD = { type: "independent-set", edges: randomEdges(200, 2000) };
export const tiny = (label) => ({ type: "clique", edges: [[label, "other"]] });

export async function redisWith(settings) {
  const redis = await startRedis("always", settings);
  const raw = new Redis(redis.url, { maxRetriesPerRequest: null }).on("error", () => {});
  onTestFinished(() => (raw.disconnect(), redis.stop()));
  return { ...redis, raw };
}

export async function queueWith(options) {
  const queue = await createQueue(options);
  onTestFinished(() => queue.close());
  return queue;
}

export async function workerOn(url, ...flags) {
  const child = await startWorker(url, ["--lock", "1", ...flags], join(DIST, "cli.js"));
  onTestFinished(() => end(child, "SIGKILL"));
  return child;
}

export const test = plainTest
  .extend("redis", () => redisWith())
  .extend("queue", ({ redis }) => queueWith({ redis: redis.url }))
  .extend("worker", ({ redis }) => workerOn.bind(null, redis.url));

/** Resolves once a worker is solving it. */
export async function running(queue, options) {
  let job;
  await new Promise((onProgress) => (job = queue.submit(HARD, { ...options, onProgress })));
  return job;
}
