import { type ChildProcess, fork } from "node:child_process";
import { once } from "node:events";
import { objectiveOf } from "../../src/problems/objective.ts";
import { type Attempt, type Solver, timeInTrace } from "../support/solver.ts";
import { highsModel } from "./highs-model.ts";
import type { HighsMessage, HighsRequest } from "./highs-process.ts";
import { hasLinearModel } from "./views.ts";

/** After this long past its limit, it is stopped and keeps the answers that it has reported. */
const GRACE_SECONDS = 5;

/** The npm package `highs`, warmed up. */
export class Highs implements Solver {
  readonly name = "highs";
  private child: ChildProcess | undefined;

  serves: Solver["serves"] = hasLinearModel;

  run: Solver["run"] = async ({ model }, { seed, seconds }): Promise<Attempt> => {
    const request: HighsRequest = { data: highsModel(model), seed, seconds };
    const child = await this.started();
    const trace: { ms: number; objective: number }[] = [];
    let state: Uint8Array | undefined;
    let provedMs: number | undefined;
    await new Promise<void>((resolve) => {
      const timer = setTimeout(() => this.stop(), 1000 * (seconds + GRACE_SECONDS));
      const finish = (): void => {
        clearTimeout(timer);
        child.removeAllListeners("message").off("exit", finish);
        resolve();
      };
      child.once("exit", finish).on("message", (message: HighsMessage) => {
        if (message.kind === "answer") {
          state = message.state;
          trace.push({ ms: message.ms, objective: objectiveOf(model, state) });
        } else if (message.kind === "end") {
          if (message.proved) provedMs = message.ms;
          finish();
        }
      });
      child.send(request);
    });
    return { selected: state && model.variables.flagged(state), provedMs, timeTo: timeInTrace(trace, model) };
  };

  stop(): void {
    this.child?.kill("SIGKILL");
    this.child = undefined;
  }

  private async started(): Promise<ChildProcess> {
    if (this.child?.connected) return this.child;
    this.child = fork(new URL("./highs-process.ts", import.meta.url), { serialization: "advanced" });
    await once(this.child, "message");
    return this.child;
  }
}
