import type { Model, State } from "../problems/model.ts";
import type { Seed } from "../random.ts";
import type { Steps } from "../steps.ts";
import { encode } from "./encode.ts";
import type { Address } from "./exports.ts";
import type { Kernel } from "./kernel.ts";

/** A variable's fate, as in assembly/answer/reduction.ts. */
export const OUT = 0;
export const IN = 1;
export const FREE = 2;

export interface RunSettings {
  readonly methodCode: number;
  readonly parameters: readonly number[];
  readonly seed: Seed;
  readonly fates: Uint8Array;
  readonly initial: State | undefined;
  /** A limit will stop the search, so it should not end by itself short of a proof. */
  readonly persistent: boolean;
  readonly polish: boolean;
}

/** One method at work on one model: started, then advanced a slice at a time, and asked for its best at any point. */
export class Run {
  private constructor(
    private readonly kernel: Kernel,
    private readonly model: Model,
    private readonly job: Address,
  ) {}

  static *start(kernel: Kernel, model: Model, settings: RunSettings): Steps<Run> {
    const { methodCode, parameters, seed, fates, initial, persistent, polish } = settings;
    kernel.seed(seed);
    const job = yield* encode(kernel, model);
    const warmStart = initial ? kernel.copyBytes(initial) : 0;
    const values = kernel.copyReals(parameters);
    kernel.exports.start(job, kernel.copyBytes(fates), warmStart, methodCode, values, persistent, polish);
    return new Run(kernel, model, job);
  }

  /** Works for about `ticks`. Returns whether the method has finished. */
  advance(ticks: number): boolean {
    return this.kernel.advance(() => this.kernel.exports.run(this.job), ticks);
  }

  get work(): number {
    return this.kernel.exports.work();
  }

  /** The kernel's own figure for its best answer, as a cost; infinite without one. */
  get bestCost(): number {
    return this.kernel.exports.bestCost(this.job);
  }

  /** No answer costs less. */
  get bound(): number {
    return this.kernel.exports.bound(this.job);
  }

  /** It is proved that nothing beats the best answer, or, without one, that there is none. */
  get closed(): boolean {
    return this.kernel.exports.isClosed(this.job) === 1;
  }

  /** By how much rounding may have hidden a better answer from the proof. */
  get doubt(): number {
    return this.kernel.exports.doubt(this.job);
  }

  /** The best answer or, failing that, the nearest miss. */
  best(polish: boolean): State | undefined {
    const address = this.kernel.exports.best(this.job, polish);
    return address === 0 ? undefined : this.kernel.bytesAt(address, this.model.variables.count).slice();
  }
}
