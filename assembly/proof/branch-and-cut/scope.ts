import { Incumbent } from "../../base/answers/incumbent";
import { now } from "../../base/runtime/clock";
import { MOST_LEVELS } from "../../base/runtime/stack";
import { Bytes } from "../../base/structures/flat";
import { Rows } from "../../base/structures/matrix";
import { Program } from "../../encodings/linear/program";

/** What all the nested searches of one proof share. They are plain recursion, and make way for others only here. */
export abstract class Engine {
  isStopped: bool = false;
  /** When `takeTurn` is next due. */
  nextTurn: i64 = 0;
  /** Of the outermost program at hand: its gap, infinite before its relaxation is solved; and its simplex method's spread. */
  gap: f64 = Infinity;
  gapEntries: i32 = 0;
  spread: f64 = 0;
  private readonly startedAt: i64 = now();
  othersTicks: i64 = 0;

  /** A clock that stands still during the others' turns. */
  get ticks(): i64 {
    return now() - this.othersTicks;
  }

  /** Its own ticks so far. */
  get age(): i64 {
    return this.ticks - this.startedAt;
  }

  /** Lets the other searches work on the outermost incumbent. */
  abstract takeTurn(): void;

  /** Branch and cut on a presolved program. */
  abstract search(scope: Scope): void;
}

/** The tie between a scope and the one that it is a part of. */
export abstract class Link {
  /** Carries the part's answer and bound outwards. */
  abstract report(): void;

  /** Carries better answers, and what an answer must now beat, inwards. */
  abstract listen(): void;
}

/** A program that is being solved: the whole, a component, a subtree or a neighbourhood. */
@final
export class Scope {
  /** Rows that hold for every answer, to start the relaxation with. */
  cuts: Rows | null = null;
  link: Link | null = null;
  deadline: i64 = i64.MAX_VALUE;
  /** The number of neighbourhoods that it lies within. */
  nesting: i32 = 0;
  /** The number of subtrees that it lies within. */
  depth: i32 = 0;
  /** The number of scopes that it lies within, restarts too. */
  level: i32 = 0;
  /** Its relaxation has been solved. */
  isBounded: bool = false;

  constructor(
    readonly engine: Engine,
    readonly program: Program,
    readonly best: Incumbent,
  ) {}

  get isOutermost(): bool {
    return this.nesting + this.depth == 0;
  }

  /** Whether it may have scopes of its own. The levels to spare are for the searches that take turns with it. */
  get mayDescend(): bool {
    return this.level < MOST_LEVELS - 10;
  }

  /** Whether to go on. Every loop of a search asks, as this is where the other searches get their turns. */
  lasts(): bool {
    const engine = this.engine;
    if (now() >= engine.nextTurn && !engine.isStopped) {
      const link = this.link;
      if (link) link.report();
      if (this.isOutermost) {
        engine.gap = this.isBounded ? this.best.threshold - this.best.bound : Infinity;
        engine.gapEntries = this.program.rows.entries;
      }
      engine.takeTurn();
      if (link) link.listen();
    }
    return !engine.isStopped && !this.best.closed && engine.ticks < this.deadline;
  }

  /** Keeps the state if it is feasible and better. */
  offer(state: Bytes): void {
    if (this.best.wants(this.best.costOf(state)) && this.program.rows.brokenBy(state) == 0) this.best.offer(state);
  }
}
