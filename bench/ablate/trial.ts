// One solve in the kernel, with a ledger. It counts ticks and not time, so a busy machine changes nothing.

import { Kernel } from "../../src/kernel/kernel.ts";
import { encoderOf } from "../../src/kernel/encode.ts";
import { type Account, accountsOf, openLedger } from "../../src/kernel/ledger.ts";
import { AUTO, FREE, Run } from "../../src/kernel/run.ts";
import type { Model } from "../../src/problems/model.ts";
import { seedWordsOf } from "../../src/support/random.ts";
import { finishNow } from "../../src/support/steps.ts";

const SLICE_TICKS = 100_000;

/** Costs are minimised, and null where there is none. */
export interface Trial {
  readonly cost: number | null;
  readonly bound: number | null;
  readonly isProved: boolean;
  readonly ticks: number;
  readonly ticksToBest: number;
  readonly accounts: readonly Account[];
}

const finite = (figure: number): number | null => (Number.isFinite(figure) ? figure : null);

export interface Course {
  readonly model: Model;
  readonly seed: number;
  readonly ticks: number;
  /** It stops at an answer that costs no more, and then reports no bound. */
  readonly enough?: number | undefined;
}

export function runTrial(module: WebAssembly.Module, course: Course, off: readonly string[]): Trial {
  const { model, seed, ticks, enough } = course;
  const kernel = Kernel.acquire(module);
  try {
    openLedger(kernel, off);
    const run = finishNow(
      Run.start(kernel, encoderOf(model, AUTO), {
        methodCode: AUTO,
        parameters: [],
        seed: seedWordsOf(seed),
        fates: new Uint8Array(model.variables.count).fill(FREE),
        initial: undefined,
        persistent: true,
        polish: true,
      }),
    );
    for (let [cost, ticksToBest] = [Infinity, 0]; ;) {
      const { bestCost, bound, closed, finished, work } = run.advance(SLICE_TICKS);
      if (bestCost < cost) [cost, ticksToBest] = [bestCost, work];
      if (!closed && !finished && work < ticks && cost > (enough ?? -Infinity)) continue;
      const accounts = accountsOf(kernel);
      const proof =
        enough === undefined ? { bound: finite(bound), isProved: closed } : { bound: null, isProved: false };
      return { cost: finite(cost), ...proof, ticks: work, ticksToBest, accounts };
    }
  } finally {
    kernel.release();
  }
}
