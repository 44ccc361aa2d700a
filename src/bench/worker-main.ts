// The script of an engine's worker. scripts/build-worker.js turns it into a string.

import { adoptModule } from "../kernel/compile.ts";
import { type Engine, engineOf } from "./engines.ts";
import type { Modules, Request } from "./messages.ts";
import { sample } from "./sampler.ts";

/** Node's entry puts its port here. */
const port = (globalThis as { parentPort?: MessagePort }).parentPort ?? (globalThis as unknown as MessagePort);
let engine: Engine | undefined;

async function answer(request: Request & Modules): Promise<number[]> {
  if (request.kernel) adoptModule(request.kernel);
  return sample((engine ??= engineOf(request.loops, request.kernel !== undefined)), request);
}

port.addEventListener("message", ({ data }: MessageEvent<Request & Modules>) => {
  void answer(data)
    .catch(String)
    .then((reply) => port.postMessage(reply));
});
