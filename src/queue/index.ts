// coverpack/queue: many machines, through BullMQ and Redis.

export { createQueue } from "./client.ts";
export type { QueueOptions } from "./connection.ts";
export type { QueuedJob, RedisQueue, SolveQueue } from "./types.ts";
export { createWorker, type QueueWorker, type WorkerOptions } from "./worker.ts";
export type { Job } from "../pool/types.ts";
export type { Solved } from "../solving/types.ts";
