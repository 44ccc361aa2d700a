import type { State } from "../problems/model.ts";
import type { Steps } from "../support/steps.ts";
import type { Call } from "./call.ts";
import { kernelModule } from "./compile.ts";
import { makeCall } from "./copy.ts";
import type { Address } from "./exports.ts";
import { Kernel, SLICE_TICKS } from "./kernel.ts";

/** The indices of what an answer picks. */
export type Picks = Int32Array;

/** The kernel's depth-first search for every answer. It holds a kernel until it is released. */
export class Listing {
  isFinished = false;
  work = 0;
  private readonly kernel = Kernel.acquire(kernelModule());
  private job: Address = 0;
  private outbox: Address = 0;

  constructor(private readonly isPolished: boolean) {}

  *start(job: Call, fates: Uint8Array): Steps<void> {
    const { kernel } = this;
    this.job = yield* makeCall(kernel, job);
    this.outbox = kernel.exports.newOutbox(this.job, kernel.copyBytes(fates));
  }

  /** Whether `objectionsTo` may be asked. */
  get isPrepared(): boolean {
    return this.kernel.exports.isPrepared(this.job) === 1;
  }

  /** The answers of one more slice. It may leave out those that cost more than this, and need not. */
  advance(mostCost: number): Picks[] {
    const { exports } = this.kernel;
    exports.collect(this.outbox, mostCost);
    this.isFinished = this.kernel.advance(() => exports.list(this.job, this.isPolished, this.outbox), SLICE_TICKS);
    this.work = exports.work();
    return this.collect();
  }

  /** None if the answer is polished. Otherwise every polished answer differs from it somewhere in each of these. */
  objectionsTo(state: State): Picks[] {
    this.kernel.bytesAt(this.kernel.exports.outboxState(this.outbox), state.length).set(state);
    this.kernel.exports.object(this.job, this.outbox);
    return this.collect();
  }

  release(): void {
    this.kernel.release();
  }

  private collect(): Picks[] {
    const { exports } = this.kernel;
    const filled = exports.collect(this.outbox, Infinity);
    const items = this.kernel.intsAt(exports.outboxItems(this.outbox), filled).slice();
    const lists: Picks[] = [];
    for (let start = 0, end; (end = items.indexOf(-1, start)) >= 0; start = end + 1)
      lists.push(items.subarray(start, end));
    return lists;
  }
}
