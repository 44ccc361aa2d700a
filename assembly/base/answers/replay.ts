import { Bytes, Ints } from "../structures/flat";
import { Stack } from "../structures/stack";
import { Sum } from "../structures/sum";
import { Incumbent, Reduction } from "./incumbent";

const enum Step {
  /** The target is chosen. */
  Take,
  /** The target is chosen if the source is. */
  Follow,
  /** The target is dropped if the source is chosen. */
  Yield,
}

const FIELDS = 3;

/** What reductions did, as steps that turn the smaller problem's answer into the larger one's when run backwards. */
@final
export class Journal {
  /** What the decided variables weigh. */
  readonly weight: Sum = new Sum();
  private readonly entries: Stack<i32> = new Stack<i32>();

  take(target: i32): void {
    this.write(Step.Take, target, target);
  }

  follow(target: i32, source: i32): void {
    this.write(Step.Follow, target, source);
  }

  /** Write this before `take`, as they are undone in the other order. */
  yieldTo(target: i32, source: i32): void {
    this.write(Step.Yield, target, source);
  }

  replay(state: Bytes): void {
    const entries = this.entries;
    for (let at = entries.size - FIELDS; at >= 0; at -= FIELDS) {
      const step = entries.at(at);
      if (step == Step.Take || state[entries.at(at + 2)]) state[entries.at(at + 1)] = u8(step != Step.Yield);
    }
  }

  private write(step: Step, target: i32, source: i32): void {
    this.entries.push(step);
    this.entries.push(target);
    this.entries.push(source);
  }
}

/** The inner problem is over the variables `kept`, and the journal decides the rest. */
@final
export class Replay extends Reduction {
  constructor(
    inner: Incumbent,
    exact: bool,
    private readonly kept: Ints,
    private readonly journal: Journal,
  ) {
    super(inner, inner.sense * journal.weight.value, exact);
  }

  lift(innerState: Bytes, outerState: Bytes): void {
    outerState.clear();
    for (let i = 0; i < innerState.length; i++) outerState[this.kept[i]] = innerState[i];
    this.journal.replay(outerState);
  }
}
