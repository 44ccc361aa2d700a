import type { SharedAnswer, Status } from "../kernel/run.ts";
import type { State } from "../problems/model.ts";
import type { Lane, Order, Waits } from "./lane.ts";

/** Lanes meet after this many ticks each, so what they share does not depend on their speed. */
const ROUND_TICKS = 8_000_000;
/** Under a time limit nothing is reproducible, and rounds of equal time leave no thread idle. */
const ROUND_MS = 15;

/** Runs them side by side. */
function* together(tasks: Waits<void>[]): Waits<void> {
  while (tasks.length > 0) {
    const waits: (Promise<unknown> | undefined)[] = [];
    tasks = tasks.filter((task) => {
      const step = task.next();
      return !step.done && waits.push(step.value);
    });
    if (tasks.length > 0) yield waits.includes(undefined) ? undefined : Promise.race(waits as Promise<unknown>[]);
  }
}

/** The later stage, and then the lower cost. */
function better(a: SharedAnswer | undefined, b: SharedAnswer | undefined): SharedAnswer | undefined {
  return !a || (b && (b.stage > a.stage || (b.stage === a.stage && b.cost < a.cost))) ? b : a;
}

/** Lanes with different seeds and searches, which pass on their best answer after each round and stop together. */
export class Team implements Lane {
  private roundEnd: number;

  constructor(
    private readonly lanes: readonly Lane[],
    private readonly isTimed: boolean,
  ) {
    this.roundEnd = lanes[0].status.work;
  }

  get status(): Status {
    const all = this.lanes.map(({ status }) => status);
    const proof = all.find(({ closed }) => closed);
    const working = all.filter(({ finished }) => !finished);
    return {
      work: Math.max(...all.map(({ work }) => work)),
      leastWork: Math.min(...working.map(({ work }) => work)),
      bestCost: this.leader.status.bestCost,
      bound: Math.max(...all.map(({ bound }) => bound)),
      closed: proof !== undefined,
      doubt: proof?.doubt ?? 0,
      finished: working.length === 0,
      shortage: all.find(({ shortage }) => shortage)?.shortage,
    };
  }

  advance({ workLimit, enough }: Order): Waits<void> {
    const answer = this.lanes.map(({ status }) => status.shared).reduce(better);
    const length = this.isTimed
      ? { untilWork: Infinity, milliseconds: ROUND_MS }
      : { untilWork: (this.roundEnd += ROUND_TICKS), milliseconds: Infinity };
    const working = this.lanes.filter(({ status }) => !status.finished && status.work < workLimit);
    return together(
      working.map((lane) => {
        const team = { answer: better(lane.status.shared, answer) === lane.status.shared ? undefined : answer };
        return lane.advance({ ...length, workLimit, enough, team });
      }),
    );
  }

  *best(polish: boolean): Waits<State | undefined> {
    // A lane that was left in mid-round may have found more since, so the choice is made again after asking.
    for (;;) {
      const { leader } = this;
      const state = yield* leader.best(polish);
      if (this.leader === leader) return state;
    }
  }

  release(): void {
    for (const lane of this.lanes) lane.release();
  }

  /** One that has a proof; or else the first with the best answer. */
  private get leader(): Lane {
    const proof = this.lanes.find(({ status }) => status.closed);
    return proof ?? this.lanes.reduce((best, lane) => (lane.status.bestCost < best.status.bestCost ? lane : best));
  }
}
