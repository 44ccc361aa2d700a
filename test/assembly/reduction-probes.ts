// One reduction alone, then plain enumeration of what is left, then the way back.

import { allEqual } from "../../assembly/base/answers/granularity";
import { Incumbent, MAXIMISE } from "../../assembly/base/answers/incumbent";
import { Journal, Replay } from "../../assembly/base/answers/replay";
import { Bytes, indicesOf, Ints, newBytes, newInts, newReals, Reals } from "../../assembly/base/structures/flat";
import { Lists } from "../../assembly/base/structures/lists";
import { Graph } from "../../assembly/encodings/graph/graph";
import { Rule, SetSystem } from "../../assembly/encodings/sets/system";
import { GraphRules } from "../../assembly/proof/reductions/graph-rules";
import { reduceGraph, solveSmallComponents } from "../../assembly/proof/reductions/reduce-graph";
import { SetsRules } from "../../assembly/proof/reductions/sets-rules";

function chosenIn(lists: Lists, list: i32, state: Bytes): i32 {
  let count = 0;
  for (let i = lists.start(list); i < lists.end(list); i++) count += state[lists.items[i]];
  return count;
}

/** The variables left, the cost that the reduction promises, and then the answer. */
function report(best: Incumbent, kept: Ints, journal: Journal, size: i32): Reals {
  const replay = new Replay(best, true, kept, journal);
  const state = newBytes(size);
  const figures = newReals(2 + size);
  replay.lift(best.chosen, state);
  figures[0] = kept.length;
  figures[1] = best.cost + replay.offset;
  for (let i = 0; i < size; i++) figures[2 + i] = state[i];
  return figures;
}

function setBits(state: Bytes, mask: i32): void {
  for (let i = 0; i < state.length; i++) state[i] = u8((mask >> i) & 1);
}

/** `rule` is a place in the list in test/solver/reductions.test.ts. */
export function probeGraphRule(graph: Graph, rule: i32): Reals {
  const rules = rule == 7 ? reduceGraph(graph, 0) : new GraphRules(graph, allEqual(graph.weights));
  for (let turn = 0; turn < 2 * graph.size; turn++) {
    const v = turn % graph.size;
    if (!rules.graph.alive[v]) continue;
    if (rule == 0) rules.takeHeavy(v);
    if (rule == 1) rules.transferSimplicial(v);
    if (rule == 2) rules.fold(v);
    if (rule == 3) rules.foldUneven(v);
    if (rule == 4) rules.mergeTwins(v);
    if (rule == 5) rules.dropUnconfined(v);
  }
  const kept = rule == 6 ? solveSmallComponents(rules, 0) : indicesOf<u8>(rules.graph.alive, 1);
  const left = rules.graph.snapshot(kept, newInts(graph.size));
  const best = new Incumbent(left.weights, MAXIMISE, 0);
  const state = newBytes(left.size);
  for (let mask = 0; mask < 1 << left.size; mask++) {
    setBits(state, mask);
    let conflicts = 0;
    for (let v = 0; v < left.size; v++) conflicts += state[v] * chosenIn(left.neighbours, v, state);
    if (conflicts == 0) best.offer(state);
  }
  return report(best, kept, rules.journal, graph.size);
}

export function probeSetsRule(system: SetSystem, rule: i32): Reals {
  const rules = new SetsRules(system);
  for (let element = 0; element < system.elementCount; element++) {
    if (!rules.elements.alive[element]) continue;
    if (rule == 0) rules.takeForced(element);
    if (rule == 1 && rules.elements.sizes[element] > 0) rules.dropDominatedElements(element);
  }
  for (let set = 0; rule == 2 && set < system.setCount; set++) rules.dropDominatedSet(set);
  if (rule == 3) rules.dropOverpricedSets();
  if (rule == 4) rules.reduce();
  const kept = rules.sets.survivors();
  const left = system.induced(kept, rules.elements.survivors());
  const best = new Incumbent(left.weights, system.sense, 0);
  const state = newBytes(left.setCount);
  for (let mask = 0; !rules.infeasible && mask < 1 << left.setCount; mask++) {
    setBits(state, mask);
    let faults = 0;
    for (let element = 0; element < left.elementCount; element++) {
      const count = chosenIn(left.holders, element, state);
      faults += i32(count == 0 || (count > 1 && system.rule == Rule.Partition));
    }
    if (faults == 0) best.offer(state);
  }
  const figures = report(best, kept, rules.journal, system.setCount);
  figures[0] += left.elementCount;
  return figures;
}
