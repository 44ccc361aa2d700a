import { kernelModule } from "../kernel/compile.ts";
import { Kernel, SLICE_TICKS } from "../kernel/kernel.ts";
import { type Encoder, Run, type RunSettings, shortageIn } from "../kernel/run.ts";
import type { State } from "../problems/model.ts";
import { now } from "../support/clock.ts";
import { done, type Steps } from "../support/steps.ts";
import { type Lane, NOT_STARTED, type Order } from "./lane.ts";

/** Sees a lane's kernel before its run, and after it. */
export interface Observer {
  before(kernel: Kernel): void;
  after(kernel: Kernel): void;
}

/** A lane on this thread. */
export class LocalLane implements Lane {
  status = NOT_STARTED;
  private readonly kernel = Kernel.acquire(kernelModule());
  private run: Run | undefined;

  constructor(
    private readonly encoder: Encoder,
    private readonly settings: RunSettings,
    private readonly observer?: Observer,
  ) {
    observer?.before(this.kernel);
  }

  *advance({ untilWork, milliseconds, workLimit, enough, team }: Order): Steps<void> {
    try {
      this.run ??= yield* Run.start(this.kernel, this.encoder, this.settings);
    } catch (error) {
      this.status = { ...NOT_STARTED, finished: true, shortage: shortageIn(error) };
      return;
    }
    const { run } = this;
    const endsAt = untilWork > 0 ? now() + milliseconds : 0;
    if (team?.answer) run.receive(team.answer);
    for (;;) {
      const before = this.status.bestCost;
      const { finished, closed, bestCost, work } = (this.status = run.advance(
        Math.min(SLICE_TICKS, workLimit - this.status.work),
      ));
      if (finished || closed || (bestCost < before && bestCost <= enough)) break;
      if (work >= Math.min(untilWork, workLimit) || now() >= endsAt) break;
      yield;
    }
    if (team && !this.status.shortage) this.status = { ...this.status, shared: run.shared() };
  }

  best(polish: boolean): Steps<State | undefined> {
    return done(this.run?.best(polish));
  }

  release(): void {
    if (this.run) this.observer?.after(this.kernel);
    this.kernel.release();
  }
}
