import { granularity } from "../../base/answers/granularity";
import { Incumbent, MINIMISE } from "../../base/answers/incumbent";
import { arenaMark, arenaRelease } from "../../base/runtime/arena";
import { pace, spend } from "../../base/runtime/clock";
import { Bytes, Ints, newBytes, newReals, Reals, upTo } from "../../base/structures/flat";
import { Lists } from "../../base/structures/lists";
import { Rows } from "../../base/structures/matrix";
import { sortByKey } from "../../base/structures/sort";
import { Sum } from "../../base/structures/sum";
import { Branching } from "../../base/tuning/settings";
import { Components } from "../presolve/components";
import { Presolve } from "../presolve/presolve";
import { Link, Scope } from "./scope";

export const enum Purpose {
  /** The fates keep a best answer, so the parts' bounds hold for the scope. */
  Whole,
  Neighbourhood,
}

/** A scope's program under some fates: presolved, and split into components that are solved one after another. */
@final
class Parts extends Link {
  private readonly presolve: Presolve;
  private components!: Components;
  /** The decided values, and each component's best answer. */
  private readonly state: Bytes;
  private readonly scratch: Bytes;
  /** Of each component: the cost of its answer, and a bound on those that are wanted. */
  private costs!: Reals;
  private bounds!: Reals;
  private readonly sum: Sum = new Sum();
  private decidedCost: f64 = 0;
  private hasNews: bool = true;
  private heardVersion: i32 = -1;
  /** The component at hand. */
  private current: i32 = 0;
  private variables!: Ints;
  private inner!: Incumbent;
  /** What the decided variables and the other components cost at least. */
  private readonly rest: Sum = new Sum();
  /** The total magnitude of its terms, each of which has been rounded once. */
  private readonly restMagnitude: Sum = new Sum();
  private doubt: f64 = 0;

  constructor(
    private readonly scope: Scope,
    private readonly purpose: Purpose,
  ) {
    super();
    this.presolve = new Presolve(scope.program);
    this.state = newBytes(scope.program.size);
    this.scratch = newBytes(scope.program.size);
  }

  /** Returns whether it has proved that no wanted answer is left with these fates. */
  solve(fates: Bytes, cuts: Rows | null, deadline: i64): bool {
    const scope = this.scope;
    if (!this.presolve.run(fates, false)) return true;
    const components = new Components(this.presolve.residue, false);
    const order = this.begin(components);
    const cutsByComponent = cuts ? components.sortCuts(cuts) : null;
    let left = order.length;
    for (let ticksPerEntry = Branching.PART_TICKS_PER_ENTRY; left > 0; ticksPerEntry *= Branching.PART_GROWTH) {
      const count = left;
      left = 0;
      for (let k = 0; k < count; k++) {
        const mark = arenaMark();
        const part = this.enter(order[k], cuts, cutsByComponent);
        const isLast = left == 0 && k == count - 1;
        const ticks = min(1e18, ticksPerEntry * f64(part.program.rows.entries + 100));
        part.deadline = isLast ? deadline : min(deadline, scope.engine.ticks + i64(ticks));
        if (part.lasts()) scope.engine.search(part);
        const isClosed = part.best.closed;
        const isRefuted = this.leave(isClosed);
        arenaRelease(mark);
        if (!isClosed) order[left++] = order[k];
        if (isRefuted || !scope.lasts() || scope.engine.ticks >= deadline) {
          this.publish();
          return isRefuted || (left == 0 && k == count - 1);
        }
      }
    }
    this.publish();
    return true;
  }

  /** Returns the components, the smallest first. */
  private begin(components: Components): Ints {
    const costs = this.scope.program.costs;
    const variables = components.variables;
    const sizes = newReals(components.count);
    this.components = components;
    this.costs = newReals(components.count).fill(Infinity);
    this.bounds = newReals(components.count);
    this.presolve.conform(this.state);
    this.decidedCost = this.scope.best.costOf(this.state);
    this.addToRest(this.decidedCost, 1);
    for (let component = 0; component < components.count; component++) {
      this.sum.clear();
      for (let i = variables.start(component); i < variables.end(component); i++)
        this.sum.add(min(0, costs[variables.items[i]]));
      this.bounds[component] = this.sum.value;
      this.addToRest(this.sum.value, 1);
      sizes[component] = variables.size(component);
    }
    this.adopt();
    const order = upTo(components.count);
    sortByKey(order, order.length, sizes);
    return order;
  }

  private enter(component: i32, cuts: Rows | null, cutsByComponent: Lists | null): Scope {
    const scope = this.scope;
    const program = this.components.programOf(component);
    const part = new Scope(scope.engine, program, new Incumbent(program.costs, MINIMISE, stepOf(program.costs)));
    this.current = component;
    this.variables = this.components.variables.copyOf(component);
    this.inner = part.best;
    this.addToRest(this.bounds[component], -1);
    part.link = this;
    part.level = scope.level + 1;
    part.isOutermost = scope.isOutermost && this.purpose == Purpose.Whole;
    if (cuts && cutsByComponent && cutsByComponent.size(component) > 0) {
      const own = new Rows(cutsByComponent.size(component), 64);
      for (let k = cutsByComponent.start(component); k < cutsByComponent.end(component); k++) {
        const cut = cutsByComponent.items[k];
        this.components.restrict(cuts, cut, cuts.lower[cut], cuts.upper[cut], component, own);
      }
      part.cuts = own;
    }
    this.passOn();
    return part;
  }

  /** Returns whether the component has shown that the whole has no wanted answer. */
  private leave(isClosed: bool): bool {
    this.collect();
    const cost = this.costs[this.current];
    const isRefuted = isClosed && !(cost <= this.cutoff());
    if (isClosed && !isRefuted) this.bounds[this.current] = cost;
    this.addToRest(this.bounds[this.current], 1);
    if (isClosed) this.doubt += this.inner.doubt;
    this.scope.best.innerDoubt = max(this.scope.best.innerDoubt, this.doubt);
    return isRefuted;
  }

  /** The most that the component at hand can cost in a wanted answer. Rounding errs towards more. */
  private cutoff(): f64 {
    const threshold = this.scope.best.threshold;
    if (threshold == f64.MAX_VALUE) return threshold;
    return threshold - this.rest.value + this.rounding;
  }

  /** With a common step, comparisons already allow for it. */
  private get rounding(): f64 {
    return this.scope.best.step > 0 ? 0 : 1e-15 * this.restMagnitude.value + this.rest.doubt;
  }

  private addToRest(term: f64, sign: f64): void {
    this.rest.add(sign * term);
    this.restMagnitude.add(sign * abs(term));
  }

  report(): void {
    this.collect();
    this.publish();
    const link = this.scope.link;
    if (link) link.report();
  }

  listen(): void {
    const link = this.scope.link;
    if (link) link.listen();
    this.adopt();
    this.passOn();
  }

  private total(figures: Reals): f64 {
    this.sum.clear();
    this.sum.add(this.decidedCost);
    for (let component = 0; component < figures.length; component++) this.sum.add(figures[component]);
    spend(2 * figures.length);
    return this.sum.value;
  }

  private collect(): void {
    const inner = this.inner;
    if (inner.cost < this.costs[this.current]) {
      this.costs[this.current] = inner.cost;
      for (let k = 0; k < this.variables.length; k++) this.state[this.variables[k]] = inner.chosen[k];
      this.hasNews = true;
    }
    if (!inner.closed) this.bounds[this.current] = max(this.bounds[this.current], inner.bound);
  }

  private publish(): void {
    const best = this.scope.best;
    if (this.hasNews && isFinite(this.total(this.costs))) {
      assert(this.scope.program.rows.brokenBy(this.state) == 0, "the components' answers do not fit together");
      best.offer(this.state);
    }
    this.hasNews = false;
    if (this.purpose != Purpose.Whole) return;
    const bound = this.total(this.bounds);
    best.raiseBound(best.step > 0 ? bound : bound - this.rounding - 1e-15 * abs(bound));
  }

  /** Takes the scope's answer in each component where it is feasible and better. */
  private adopt(): void {
    const best = this.scope.best;
    const program = this.scope.program;
    const variables = this.components.variables;
    const rows = this.components.rows;
    const residue = this.presolve.residue;
    const scratch = this.scratch;
    if (!best.found || best.version == this.heardVersion) return;
    this.heardVersion = best.version;
    scratch.copyFrom(best.chosen);
    this.presolve.conform(scratch);
    for (let component = 0; component < this.costs.length; component++) {
      this.sum.clear();
      for (let i = variables.start(component); i < variables.end(component); i++)
        if (scratch[variables.items[i]]) this.sum.add(program.costs[variables.items[i]]);
      let isBetter = this.sum.value < this.costs[component];
      for (let k = rows.start(component); isBetter && k < rows.end(component); k++) {
        const row = rows.items[k];
        const sum = program.rows.sumOver(row, scratch);
        isBetter = sum >= residue.lower[row] && sum <= residue.upper[row];
        spend(4 + program.rows.size(row));
      }
      if (!isBetter) continue;
      this.costs[component] = this.sum.value;
      for (let i = variables.start(component); i < variables.end(component); i++)
        this.state[variables.items[i]] = scratch[variables.items[i]];
      this.hasNews = true;
    }
    pace(3 * scratch.length);
  }

  private passOn(): void {
    const inner = this.inner;
    const cost = this.costs[this.current];
    if (cost < inner.cost) {
      for (let k = 0; k < this.variables.length; k++) inner.chosen[k] = this.state[this.variables[k]];
      inner.accept(cost, 0);
    }
    inner.demandAtMost(this.cutoff());
    if (this.scope.best.closed) inner.close();
  }
}

/** Costs that are all 0 have any step. */
function stepOf(costs: Reals): f64 {
  for (let i = 0; i < costs.length; i++) if (costs[i] != 0) return granularity(costs);
  return 1;
}

/** Like `Parts.solve`, and frees its memory. */
export function solveParts(scope: Scope, purpose: Purpose, fates: Bytes, cuts: Rows | null, deadline: i64): bool {
  const mark = arenaMark();
  const isClosed = new Parts(scope, purpose).solve(fates, cuts, deadline);
  arenaRelease(mark);
  if (isClosed && purpose == Purpose.Whole) scope.best.close();
  return isClosed;
}
