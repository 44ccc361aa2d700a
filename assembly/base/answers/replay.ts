import { Bytes, Ints, newInts, withRoom } from "../structures/flat";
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
  private entries: Ints = newInts(16 * FIELDS);
  private length: i32 = 0;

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
    for (let at = this.length - FIELDS; at >= 0; at -= FIELDS) {
      const step = this.entries[at];
      if (step == Step.Take || state[this.entries[at + 2]]) state[this.entries[at + 1]] = u8(step != Step.Yield);
    }
  }

  private write(step: Step, target: i32, source: i32): void {
    this.entries = withRoom<i32>(this.entries, this.length + FIELDS);
    this.entries[this.length++] = step;
    this.entries[this.length++] = target;
    this.entries[this.length++] = source;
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
