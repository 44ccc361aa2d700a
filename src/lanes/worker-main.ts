// The script of a lane's worker, in a page or in Node. scripts/build-worker.js turns it into a string, so that there is
// no file to locate. It holds no kernel: that comes compiled.

import { adoptModule } from "../kernel/compile.ts";
import { explainAllocationFailure } from "../support/errors.ts";
import { faultOf } from "../support/faults.ts";
import { nodeModule } from "../support/node-modules.ts";
import { done, finishNow } from "../support/steps.ts";
import { LocalLane } from "./local.ts";
import type { Reply, Request } from "./messages.ts";

let lane: LocalLane | undefined;

function answer(request: Request): Reply {
  let state;
  if (request.kind === "start") {
    adoptModule(request.module);
    lane = new LocalLane(() => done(request.input), request.settings);
  } else if (request.kind === "advance" && lane) finishNow(lane.advance(request.order));
  else if (request.kind === "best" && lane) state = finishNow(lane.best(request.polish))?.slice();
  else {
    lane?.release();
    lane = undefined;
  }
  return { status: lane?.status, state };
}

const port = (nodeModule("worker_threads")?.parentPort ?? globalThis) as unknown as MessagePort;

port.addEventListener("message", ({ data }: MessageEvent<Request>) => {
  try {
    port.postMessage(answer(data));
  } catch (error) {
    port.postMessage({ error: faultOf(explainAllocationFailure(error)) });
  }
});
port.postMessage({});
