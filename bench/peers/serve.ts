// What runs in a general solver's process: a warm-up, and then one request at a time.

import { generatedEntries } from "../support/generated.ts";
import { instanceOf } from "../support/instances.ts";
import { plainProgram, type Program } from "./program.ts";

export interface PeerRequest {
  readonly program: Program;
  readonly seed: number;
  readonly seconds: number;
  /** Whether every improvement is wanted, even where reporting it costs time. */
  readonly isTraced: boolean;
}

/** Times count from `start`, which comes once the model is built. */
export type PeerMessage =
  | { readonly kind: "ready" }
  | { readonly kind: "start" }
  | { readonly kind: "answer"; readonly ms: number; readonly state: Uint8Array }
  | { readonly kind: "end"; readonly ms: number; readonly proved: boolean };

export type Report = (message: PeerMessage) => void;

const WARM_UP_SECONDS = 1;

export async function serve(solve: (request: PeerRequest, report: Report) => void | Promise<void>): Promise<void> {
  for (const entry of generatedEntries()) {
    const program = plainProgram(instanceOf(entry.load()).model);
    await solve({ program, seed: 1, seconds: WARM_UP_SECONDS, isTraced: false }, () => undefined);
  }
  const send: Report = (message) => void process.send?.(message);
  process.on("message", (request: PeerRequest) => void solve(request, send));
  process.on("disconnect", () => process.exit());
  send({ kind: "ready" });
}
