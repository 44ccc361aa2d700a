import { MAXIMISE, MINIMISE } from "../base/answers/incumbent";
import { freeIndices } from "../base/answers/reduction";
import { Bytes, gather, indicesOf, Ints, Reals } from "../base/structures/flat";
import { Lists } from "../base/structures/lists";
import { adjacency, headsOfArcs } from "../encodings/graph/graph";
import { Coverage } from "../encodings/sets/coverage";
import { settleSets } from "../encodings/sets/settle";
import { Rule, SetSystem } from "../encodings/sets/system";
import { coreIncumbent } from "./core";
import { Job } from "./job";

/** A problem that is encoded as a set system. */
export abstract class SystemJob extends Job {
  private system: SetSystem | null = null;

  abstract encode(weights: Reals): SetSystem;

  run(): void {
    const system = this.encode(this.incumbent.weights);
    this.system = system;
    const fates = this.fates.clone();
    const open = settleSets(system, fates);
    if (!open) {
      this.incumbent.close();
      return;
    }
    const free = freeIndices(fates);
    const core = system.induced(free, open);
    const best = coreIncumbent(this.incumbent, fates, core.weights);
    if (best.closed) return;
    // Choosing all of a cover or none of a packing is feasible, so even the earliest stop has an answer.
    if (core.rule != Rule.Partition) best.offer(best.chosen.fill(u8(core.rule == Rule.Cover)));
    const initial = this.initial;
    this.method.solveSets(core, initial ? gather<u8>(initial, free) : null, best);
  }

  polish(state: Bytes): void {
    const system = this.system!;
    if (system.rule == Rule.Partition) return;
    const coverage = new Coverage(system);
    const chosen = indicesOf<u8>(state, 1);
    // After an early stop, a cover is nearly all the sets.
    if (2 * chosen.length > system.setCount) coverage.addAllBut(indicesOf<u8>(state, 0));
    else for (let k = 0; k < chosen.length; k++) coverage.add(chosen[k]);
    if (system.rule == Rule.Packing) {
      for (let set = 0; set < system.setCount; set++) if (this.mayChange(set) && coverage.fits(set)) coverage.add(set);
    } else {
      for (let k = 0; k < chosen.length; k++)
        if (coverage.isRedundant(chosen[k]) && this.mayChange(chosen[k])) coverage.remove(chosen[k]);
    }
    state.copyFrom(coverage.chosen);
  }
}

/** Set cover, packing and partitioning. */
@final
class SetsJob extends SystemJob {
  constructor(
    private readonly rule: Rule,
    weights: Reals,
    private readonly sets: Lists,
    private readonly elementCount: i32,
  ) {
    super(weights, rule == Rule.Packing ? MAXIMISE : MINIMISE);
  }

  encode(weights: Reals): SetSystem {
    const members = this.sets.dropRepeats(this.elementCount);
    return new SetSystem(this.rule, members, members.transpose(this.elementCount), weights);
  }
}

/** Hitting set: a cover in which sets and elements have changed places. */
@final
class HittingJob extends SystemJob {
  constructor(
    weights: Reals,
    private readonly sets: Lists,
  ) {
    super(weights, MINIMISE);
  }

  encode(weights: Reals): SetSystem {
    const holders = this.sets.dropRepeats(weights.length);
    return new SetSystem(Rule.Cover, holders.transpose(weights.length), holders, weights);
  }
}

/** Dominating set: a cover of the vertices by closed neighbourhoods. */
@final
class DominatingJob extends SystemJob {
  constructor(
    weights: Reals,
    private readonly ends: Ints,
    private readonly isDirected: bool,
  ) {
    super(weights, MINIMISE);
  }

  encode(weights: Reals): SetSystem {
    if (this.isDirected) {
      const reached = headsOfArcs(weights.length, this.ends);
      return new SetSystem(Rule.Cover, reached, reached.transpose(weights.length), weights);
    }
    const neighbourhoods = adjacency(weights.length, this.ends, true);
    return new SetSystem(Rule.Cover, neighbourhoods, neighbourhoods, weights);
  }
}

export function dominatingJob(weights: Reals, ends: Ints, isDirected: bool): Job {
  return new DominatingJob(weights, ends, isDirected);
}

export function setsJob(rule: Rule, weights: Reals, offsets: Ints, members: Ints, elementCount: i32): Job {
  return new SetsJob(rule, weights, new Lists(offsets, members), elementCount);
}

export function hittingJob(weights: Reals, offsets: Ints, members: Ints): Job {
  return new HittingJob(weights, new Lists(offsets, members));
}
