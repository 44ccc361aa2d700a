// The worker that lives through the whole soak, so that its memory can be read.

import type { WorkerOptions } from "../../src/queue/index.ts";
import { memory, serve } from "./child.ts";

const built = new URL("../../dist/queue.js", import.meta.url).href;
const { createWorker } = (await import(built)) as typeof import("../../src/queue/index.ts");

const calls = { memory, start: async (options: WorkerOptions) => void (await createWorker(options)) };
export type WorkerCalls = typeof calls;
serve(calls);
