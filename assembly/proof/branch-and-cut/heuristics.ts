import { spend } from "../../base/runtime/clock";
import { enter, leave } from "../../base/tuning/ledger";
import { Diving } from "../../base/tuning/settings";
import { Bounder } from "./bounder";
import { Dive } from "./dive";
import { Neighbourhoods } from "./neighbourhoods";

const enum Way {
  Dive,
  Around,
  Loosely,
  Window,
  Hole,
}

function nameOf(way: Way): string {
  if (way == Way.Dive) return "dives";
  if (way == Way.Window) return "neighbourhoods in a window";
  return way == Way.Hole ? "neighbourhoods in a hole" : "neighbourhoods of the relaxation";
}

/** Decides when to dive, and when to search which neighbourhood. */
@final
export class Heuristics {
  private readonly dive: Dive;
  private readonly neighbourhoods: Neighbourhoods;
  private readonly startedAt: i64;
  private share: f64 = 0.4;
  /** The search's own ticks that the turns so far have used up. */
  private due: i64 = 0;
  private turns: i32 = 0;

  constructor(private readonly bounder: Bounder) {
    this.dive = new Dive(bounder);
    this.neighbourhoods = new Neighbourhoods(bounder);
    this.startedAt = bounder.scope.engine.ticks;
  }

  private get mayNest(): bool {
    return this.bounder.scope.nesting == 0 && this.bounder.lp.size >= Diving.SMALLEST_SEARCHED;
  }

  /** What one attempt may take. */
  private get allowance(): i64 {
    const scope = this.bounder.scope;
    return (
      Diving.BASE_TICKS +
      Diving.TICKS_PER_ENTRY * scope.program.rows.entries +
      (scope.engine.ticks - this.startedAt) / 30
    );
  }

  /** On the root's solved relaxation. */
  atRoot(): void {
    const scope = this.bounder.scope;
    const ticks = this.allowance + (scope.engine.ticks - this.startedAt);
    if (scope.depth > 0) return;
    if (!scope.best.found || !this.mayNest) this.attempt(Way.Dive, ticks);
    if (this.mayNest && scope.lasts()) this.attempt(Way.Around, ticks);
    this.due = scope.engine.ticks;
  }

  /** On a node's solved relaxation. Returns whether it took a turn. */
  atNode(): bool {
    const scope = this.bounder.scope;
    const engine = scope.engine;
    if (!this.mayNest || scope.depth > 0 || engine.ticks < this.due) return false;
    while (engine.ticks >= this.due && scope.lasts()) {
      const start = engine.ticks;
      const cost = scope.best.cost;
      this.takeTurn();
      // It goes straight on from a success.
      const hasImproved = scope.best.cost < cost;
      this.share = hasImproved
        ? Diving.MOST_SHARE
        : !scope.best.found
          ? 0.5
          : max(Diving.LEAST_SHARE, Diving.DECAY * this.share);
      this.due = hasImproved ? engine.ticks : start + i64(f64(engine.ticks - start) / this.share) + 1000;
    }
    return true;
  }

  private takeTurn(): void {
    const scope = this.bounder.scope;
    const turn = this.turns++ % 8;
    if (turn == 7 || (!scope.best.found && turn % 2 == 1)) this.attempt(Way.Dive, 2 * this.allowance);
    else if (turn % 3 == 0 || !scope.best.found) this.attempt(turn == 3 ? Way.Around : Way.Loosely, this.allowance);
    else this.attempt(turn % 3 == 1 ? Way.Window : Way.Hole, this.allowance);
  }

  private attempt(way: Way, ticks: i64): void {
    const scope = this.bounder.scope;
    const cost = scope.best.cost;
    if (!enter(nameOf(way))) return spend(1000);
    if (way == Way.Dive) this.dive.run(scope.engine.ticks + ticks);
    else if (way == Way.Window) this.neighbourhoods.inWindow(ticks);
    else if (way == Way.Hole) this.neighbourhoods.inHole(ticks);
    else this.neighbourhoods.aroundRelaxation(ticks, way == Way.Loosely);
    leave(i32(scope.best.cost < cost));
  }
}
