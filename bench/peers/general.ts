// General solvers, each warmed up in a process of its own, because they can overrun a time limit by minutes.

import { type ChildProcess, fork } from "node:child_process";
import { createRequire } from "node:module";
import { resolve as resolvePath } from "node:path";
import { objectiveOf } from "../../src/problems/check.ts";
import { type Attempt, type Solver, timeInTrace } from "../support/solver.ts";
import { plainProgram } from "./program.ts";
import type { PeerMessage, PeerRequest } from "./serve.ts";
import { hasLinearModel } from "./views.ts";

/** After this long past its limit, it is stopped and keeps the answers that it has reported. */
const GRACE_SECONDS = 5;

class GeneralSolver implements Solver {
  private child: ChildProcess | undefined;

  constructor(
    readonly name: string,
    private readonly args: readonly string[] = [],
  ) {}

  serves: Solver["serves"] = ({ model }) => model.shape === "linear" || hasLinearModel(model);

  run: Solver["run"] = async ({ model, program }, { seed, seconds, isTraced = true }): Promise<Attempt> => {
    const request: PeerRequest = { program: program ?? plainProgram(model), seed, seconds, isTraced };
    const child = await this.started();
    const trace: { ms: number; objective: number }[] = [];
    let state: Uint8Array | undefined;
    const end = await new Promise<{ ms: number; proved: boolean } | undefined>((resolve) => {
      let timer: NodeJS.Timeout | undefined;
      const finish = (ending?: { ms: number; proved: boolean }): void => {
        clearTimeout(timer);
        child.removeAllListeners("message").removeAllListeners("exit");
        resolve(ending);
      };
      child.once("exit", () => finish());
      child.on("message", (message: PeerMessage) => {
        if (message.kind === "start") {
          timer = setTimeout(() => this.stop(), 1000 * (seconds + GRACE_SECONDS));
        } else if (message.kind === "answer") {
          state = message.state.subarray(0, model.variables.count);
          trace.push({ ms: message.ms, objective: objectiveOf(model, state) });
        } else if (message.kind === "end") {
          finish(message);
        }
      });
      child.send(request);
    });
    return {
      selected: state && model.variables.flagged(state),
      provedMs: end?.proved ? end.ms : undefined,
      elapsedMs: end?.ms,
      timeTo: timeInTrace(trace, model),
    };
  };

  stop(): void {
    this.child?.kill("SIGKILL");
    this.child = undefined;
  }

  private async started(): Promise<ChildProcess> {
    if (this.child?.connected) return this.child;
    const child = fork(new URL(`./${this.name}-process.ts`, import.meta.url), this.args, { serialization: "advanced" });
    await new Promise((resolve, reject) => {
      child.once("message", resolve).once("exit", () => reject(new Error(`${this.name} did not start`)));
    });
    return (this.child = child);
  }
}

export function highs(): Solver {
  return new GeneralSolver("highs");
}

/** `folder` is where `npm install or-tools-wasm` was run. */
export function cpSat(folder: string): Solver {
  try {
    const entry = createRequire(resolvePath(folder, "package.json")).resolve("or-tools-wasm/cp-sat");
    return new GeneralSolver("cp-sat", [entry]);
  } catch (cause) {
    throw new Error(`or-tools-wasm is not installed in ${folder}`, { cause });
  }
}
