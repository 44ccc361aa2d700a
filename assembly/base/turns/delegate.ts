import { Incumbent, Reduction } from "../answers/incumbent";
import { Search } from "./search";

/** A search of a recoded or restricted problem, as a search of the outer one. */
@final
export class Delegate extends Search {
  constructor(
    outer: Incumbent,
    private readonly reduction: Reduction,
    private readonly search: Search,
  ) {
    super(outer);
  }

  step(): void {
    this.runFor(1);
  }

  runFor(ticks: i64): void {
    const reduction = this.reduction;
    reduction.inner.demandBelow(this.incumbent.cost - reduction.offset);
    this.incumbent.follow(reduction);
    this.search.runFor(ticks);
    this.incumbent.absorb();
    this.finished = this.search.finished || reduction.inner.closed;
  }
}
