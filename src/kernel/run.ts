import type { State } from "../problems/model.ts";
import { CoverpackError, explainAllocationFailure } from "../support/errors.ts";
import type { SeedWords } from "../support/random.ts";
import { newBytes } from "../support/small-arrays.ts";
import type { Steps } from "../support/steps.ts";
import type { Call } from "./call.ts";
import { makeCall } from "./copy.ts";
import type { Address } from "./exports.ts";
import type { Kernel } from "./kernel.ts";
import { inTrueCosts, type Tier } from "./tiers.ts";

/** A variable's fate, as in assembly/base/answers/reduction.ts. */
export const OUT = 0;
export const IN = 1;
export const FREE = 2;

/** The default method's code in src/methods/table.ts. */
export const AUTO = 0;

/** An answer to one of the reduced problems that the lanes of a team all pass through. */
export interface SharedAnswer {
  readonly stage: number;
  readonly cost: number;
  readonly state: State;
}

export interface Status {
  readonly work: number;
  /** The kernel's own figure for its best answer, as a cost; infinite without one. */
  readonly bestCost: number;
  /** No answer costs less. */
  readonly bound: number;
  /** It is proved that nothing beats the best answer, or, without one, that there is none. */
  readonly closed: boolean;
  /** By how much rounding may have hidden a better answer from the proof. */
  readonly doubt: number;
  /** The method has ended. */
  readonly finished: boolean;
  /** If it ended for lack of memory: the error's message. */
  readonly shortage?: string | undefined;
  /** In a team, `work` is the most that any lane has done, and this the least of any that is still at work. */
  readonly leastWork?: number;
  readonly shared?: SharedAnswer | undefined;
}

/** A model as plain data, which a worker can be sent. */
export interface KernelInput {
  readonly job: Call;
  /** The number of variables. */
  readonly size: number;
  readonly tiers: readonly Tier[];
  /** The most that costs which the kernel is not given add or take away. */
  readonly unseen: number;
}

export type Encoder = () => Steps<KernelInput>;

export interface RunSettings {
  readonly methodCode: number;
  readonly parameters: readonly number[];
  readonly seed: SeedWords;
  readonly fates: Uint8Array;
  readonly initial: State | undefined;
  /** A limit will stop the search, so it should not end by itself short of a proof. */
  readonly persistent: boolean;
  readonly polish: boolean;
  /** In a team: this lane's place, and the number of lanes. */
  readonly team?: readonly [number, number];
}

/** The message of a lack of memory, which leaves the best answer whole. Any other error is thrown on. */
export function shortageIn(thrown: unknown): string {
  const error = explainAllocationFailure(thrown);
  if (error instanceof CoverpackError && error.code === "out-of-memory") return error.message;
  throw error;
}

/** One method at work on one model: started, then advanced a slice at a time, and asked for its best at any point. */
export class Run {
  private constructor(
    private readonly kernel: Kernel,
    private readonly input: KernelInput,
    private readonly job: Address,
  ) {}

  static *start(kernel: Kernel, encoder: Encoder, settings: RunSettings): Steps<Run> {
    const { methodCode, parameters, seed, fates, initial, persistent, polish } = settings;
    kernel.exports.seedRandom(...seed);
    if (settings.team) kernel.exports.joinTeam(...settings.team);
    const input = yield* encoder();
    const job = yield* makeCall(kernel, input.job);
    const warmStart = initial ? kernel.copyBytes(initial) : 0;
    const values = kernel.copyReals(parameters);
    kernel.exports.start(job, kernel.copyBytes(fates), warmStart, methodCode, values, persistent, polish);
    return new Run(kernel, input, job);
  }

  /** Works for about `ticks`. */
  advance(ticks: number): Status {
    const { job } = this;
    const { tiers, unseen } = this.input;
    const { exports } = this.kernel;
    let [finished, shortage]: [boolean, string?] = [true];
    try {
      finished = this.kernel.advance(() => exports.run(job), ticks);
    } catch (error) {
      shortage = shortageIn(error);
    }
    const status = {
      work: exports.work(),
      bestCost: exports.bestCost(job),
      bound: exports.bound(job),
      closed: exports.isClosed(job) === 1,
      doubt: exports.doubt(job),
      finished,
      shortage,
    };
    const restored = inTrueCosts(tiers, status);
    return unseen > 0 ? { ...restored, bound: restored.bound - unseen, doubt: restored.doubt + 2 * unseen } : restored;
  }

  shared(): SharedAnswer | undefined {
    const { exports } = this.kernel;
    const stage = exports.sharedStage();
    if (stage === 0 || exports.sharedCost() === Infinity) return undefined;
    return {
      stage,
      cost: exports.sharedCost(),
      state: this.kernel.bytesAt(exports.sharedState(), exports.sharedSize()).slice(),
    };
  }

  /** The search takes it up after its present turn, if it is at the same stage. */
  receive({ stage, cost, state }: SharedAnswer): void {
    const { exports } = this.kernel;
    if (stage === exports.sharedStage() && state.length === exports.sharedSize())
      this.kernel.bytesAt(exports.receive(cost), state.length).set(state);
  }

  /** The best answer or, failing that, the nearest miss. */
  best(polish: boolean): State | undefined {
    let address: Address;
    try {
      address = this.kernel.exports.best(this.job, polish);
    } catch (error) {
      shortageIn(error);
      address = this.kernel.exports.best(this.job, false);
    }
    if (address === 0) return undefined;
    const state = newBytes(this.input.size);
    state.set(this.kernel.bytesAt(address, state.length));
    return state;
  }
}
