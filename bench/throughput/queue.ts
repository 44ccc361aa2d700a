// What one job costs Redis. It needs redis-server.

import { Redis } from "ioredis";
import type { Job } from "../../src/queue/index.ts";
import { createQueue } from "../support/built.ts";
import { end, figureIn, startRedis, startWorker } from "../support/redis.ts";
import { mediansOf } from "../support/rounds.ts";
import { Table } from "../support/table.ts";
import { drawMany, problemOf, randomCover } from "./families.ts";

const ROUNDS = 5;
const JOBS = 2000;

export async function queueCosts(): Promise<void> {
  const redis = await startRedis("everysec");
  const [queue, worker] = [
    await createQueue({ redis: redis.url }),
    await startWorker(redis.url, ["--concurrency", "16"]),
  ];
  const client = new Redis(redis.url);
  const usage = async (): Promise<[seconds: number, bytes: number]> => {
    const info = await client.info();
    return [figureIn(info, "used_cpu_sys") + figureIn(info, "used_cpu_user"), figureIn(info, "used_memory")];
  };
  const table = new Table({ "a job's kB": 0, "Redis CPU, ms": 0, "Redis memory, kB": 0, "jobs a second here": 0 });
  try {
    for (const scale of [1, 10]) {
      const problems = drawMany((random) => randomCover(random, 60 * scale, 30 * scale), JOBS, 1).map(problemOf);
      const jobs = problems.map((problem) => ({ problem, options: { method: "greedy" } })) as Job[];
      const rounds: number[][] = [];
      for (let round = 0; round < ROUNDS; round++) {
        const [before, start] = [await usage(), performance.now()];
        await Promise.all((await queue.submitMany(jobs)).map((job) => job.result()));
        const [after, seconds] = [await usage(), (performance.now() - start) / 1000];
        rounds.push([(1000 * (after[0] - before[0])) / JOBS, (after[1] - before[1]) / 1000 / JOBS, JOBS / seconds]);
      }
      const [cpu, memory, rate] = mediansOf(rounds);
      table.row(
        (JSON.stringify(problems[0]).length / 1000).toFixed(1),
        cpu.toFixed(2),
        memory.toFixed(1),
        Math.round(rate),
      );
    }
  } finally {
    client.disconnect();
    await Promise.all([queue.close(), end(worker, "SIGTERM")]);
    await redis.stop();
  }
}
