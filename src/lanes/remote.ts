import { kernelModule } from "../kernel/compile.ts";
import type { Encoder, RunSettings, Status } from "../kernel/run.ts";
import type { State } from "../problems/model.ts";
import { countTicks } from "../support/clock.ts";
import { CoverpackError } from "../support/errors.ts";
import { errorOf } from "../support/faults.ts";
import { type Lane, NOT_STARTED, type Order, type Waits } from "./lane.ts";
import { LocalLane } from "./local.ts";
import type { Request } from "./messages.ts";
import { Thread } from "./threads.ts";

/** A worker that is asked for a slice runs this long, as each request costs a trip between threads. */
const TRIP_MS = 10;

/**
 * A lane on a worker. It may take over from one that began on this thread: the worker repeats that one's work, tick for
 * tick, and until it has caught up the answer is that one's. If no worker can be had, the work stays on this thread.
 */
export class RemoteLane implements Lane {
  private thread: Thread | undefined;
  private remoteStatus = NOT_STARTED;
  private hasStarted = false;

  constructor(
    private readonly encoder: Encoder,
    private readonly settings: RunSettings,
    private local: LocalLane | undefined,
    private readonly threads: number,
  ) {
    this.thread = Thread.acquire(threads);
  }

  get status(): Status {
    return this.local?.status ?? this.remoteStatus;
  }

  *advance(order: Order): Waits<void> {
    if (this.thread && !this.hasStarted) yield* this.start(this.thread, order);
    if (this.thread) {
      const isSlice = order.untilWork === 0;
      yield* this.ask(this.thread, {
        kind: "advance",
        order: isSlice ? { ...order, untilWork: Infinity, milliseconds: TRIP_MS } : order,
      });
    } else {
      yield* (this.local ??= new LocalLane(this.encoder, this.settings)).advance(order);
    }
  }

  *best(polish: boolean): Waits<State | undefined> {
    if (this.local) return yield* this.local.best(polish);
    if (!this.thread || this.remoteStatus === NOT_STARTED) return undefined;
    yield* this.ask(this.thread, { kind: "best", polish });
    return this.thread.reply.state;
  }

  release(): void {
    this.local?.release();
    this.thread?.release();
  }

  private *start(thread: Thread, { workLimit }: Order): Waits<void> {
    const { encoder, settings, local } = this;
    try {
      yield* this.ask(thread);
      yield* this.ask(thread, { kind: "start", module: kernelModule(), input: yield* encoder(), settings });
    } catch {
      return this.stayHere();
    }
    if (local && local.status.work > 0) {
      const order = { untilWork: local.status.work, milliseconds: Infinity, workLimit, enough: -Infinity };
      yield* this.ask(thread, { kind: "advance", order });
      if (this.remoteStatus.shortage) return this.stayHere();
    }
    local?.release();
    this.local = undefined;
    this.hasStarted = true;
  }

  private stayHere(): void {
    this.thread?.release();
    this.thread = undefined;
  }

  /** Waits for the replies to this and all earlier requests. */
  private *ask(thread: Thread, request?: Request): Waits<void> {
    if (request) thread.post(request);
    while (thread.owed > 0 && thread.failure === undefined) yield thread.change;
    const { error, status } = thread.reply;
    if (error) throw errorOf(error);
    if (thread.failure !== undefined) throw new CoverpackError("worker-failed", `a worker ended: ${thread.failure}`);
    if (!status || (request?.kind !== "advance" && request?.kind !== "best")) return;
    countTicks((status.work - this.remoteStatus.work) / this.threads);
    this.remoteStatus = status;
  }
}
