import { granularity } from "../../base/answers/granularity";
import { Incumbent, MINIMISE } from "../../base/answers/incumbent";
import { IN, OUT } from "../../base/answers/reduction";
import { pace } from "../../base/runtime/clock";
import { Bytes, Ints, newInts, newReals, Reals, roomForInts } from "../../base/structures/flat";
import { Lists } from "../../base/structures/lists";
import { Graph } from "../graph/graph";
import { Program } from "../linear/program";

export const UNLIMITED = i32.MAX_VALUE;

/** What polishing does to a set where that does no harm. The same numbers as in src/kernel/encode.ts. */
export const enum Polish {
  Drop = -1,
  None = 0,
  Add = 1,
}

/** What each element asks of the chosen sets. */
@final
export class Elements {
  constructor(
    /** With fewer holders chosen, an element is short. */
    readonly demands: Ints,
    readonly capacities: Ints,
    /** The cost of being short; infinite where that is not allowed. */
    readonly penalties: Reals,
    /** Whole numbers. The elements that are short may be worth no more than `spare`. */
    readonly values: Reals,
    readonly spare: f64,
  ) {}

  /** So many that may not be short, with no demand and no capacity yet. */
  static blank(count: i32): Elements {
    return new Elements(
      newInts(count),
      newInts(count).fill(UNLIMITED),
      newReals(count).fill(Infinity),
      newReals(count),
      0,
    );
  }

  @inline
  isHard(element: i32): bool {
    return this.penalties[element] == Infinity;
  }

  /** Whether it may be short, and that matters. */
  @inline
  isSoft(element: i32): bool {
    return !this.isHard(element) && this.demands[element] > 0 && this.penalties[element] + this.values[element] > 0;
  }
}

/** The encoding of a problem with demands, capacities, penalties or limits: a set system beside linear rows. */
@final
export class Needs {
  /** The graph whose edges the elements are. If it is complemented, there are none, and the picks must be a clique. */
  graph: Graph | null = null;
  /** A cost that every answer has, and that the sets' costs and the penalties leave out. */
  offset: f64 = 0;

  constructor(
    readonly members: Lists,
    readonly holders: Lists,
    readonly elements: Elements,
    /** The limits, and the sets' costs. */
    readonly limits: Program,
    readonly fates: Bytes,
    readonly polish: Polish,
  ) {}

  @inline
  get setCount(): i32 {
    return this.fates.length;
  }

  @inline
  get elementCount(): i32 {
    return this.holders.count;
  }

  get isClique(): bool {
    return this.graph != null && this.graph!.complemented;
  }

  /** Whether some element must meet a demand for which too few holders are allowed. */
  lacksHolders(): bool {
    for (let element = 0; element < this.elementCount; element++) {
      if (this.elements.isHard(element) && !this.canMeet(element, this.fates)) return true;
      pace(6);
    }
    return false;
  }

  /** Whether these fates allow the element enough holders for its demand. */
  canMeet(element: i32, fates: Bytes): bool {
    const holders = this.holders;
    let missing = this.elements.demands[element];
    for (let i = holders.start(element); missing > 0 && i < holders.end(element); i++)
      missing -= i32(fates[holders.items[i]] != OUT);
    return missing <= 0;
  }

  /** The same sets and limits, with other elements. */
  over(holders: Lists, elements: Elements): Needs {
    return new Needs(holders.transpose(this.setCount), holders, elements, this.limits, this.fates, this.polish);
  }
}

/** Answers as an incumbent keeps them: the sets, and then a flag for each soft element that is short. */
@final
export class Answers {
  /** Each element's flag, or -1. */
  readonly flags: Ints;
  readonly best: Incumbent;

  constructor(needs: Needs) {
    const elements = needs.elements;
    const flags = roomForInts(needs.elementCount);
    let size = needs.setCount;
    for (let element = 0; element < flags.length; element++) flags[element] = elements.isSoft(element) ? size++ : -1;
    const costs = newReals(size);
    costs.copyFrom(needs.limits.costs);
    for (let element = 0; element < flags.length; element++)
      if (flags[element] >= 0) costs[flags[element]] = elements.penalties[element];
    this.flags = flags;
    const best = new Incumbent(costs, MINIMISE, granularity(costs));
    // Searches start from this even while no answer is kept.
    for (let set = 0; set < needs.setCount; set++) best.chosen[set] = needs.fates[set] & IN;
    this.best = best;
  }
}
