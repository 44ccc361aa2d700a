// What a lane's worker is asked, and answers. It answers each request in turn, and starts with an empty reply.

import type { KernelInput, RunSettings, Status } from "../kernel/run.ts";
import type { State } from "../problems/model.ts";
import type { Fault } from "../support/faults.ts";
import type { Order } from "./lane.ts";

export type Request =
  | {
      readonly kind: "start";
      readonly module: WebAssembly.Module;
      readonly input: KernelInput;
      readonly settings: RunSettings;
    }
  | { readonly kind: "advance"; readonly order: Order }
  | { readonly kind: "best"; readonly polish: boolean }
  | { readonly kind: "release" };

export interface Reply {
  readonly status?: Status | undefined;
  readonly state?: State | undefined;
  readonly error?: Fault;
}
