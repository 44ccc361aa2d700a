// coverpack/queue: many machines, through BullMQ and Redis.

export { createQueue, type QueuedJob, type SolveQueue } from "./client.ts";
export type { QueueOptions } from "./connection.ts";
export { createWorker, type QueueWorker, type WorkerOptions } from "./worker.ts";
export type { Job } from "../pool/types.ts";
