import { Incumbent } from "../../base/answers/incumbent";
import { arenaMark, arenaRelease } from "../../base/runtime/arena";
import { pace } from "../../base/runtime/clock";
import { greedyQueue } from "../../base/structures/buckets";
import { Bytes, Ints, newInts } from "../../base/structures/flat";
import { Coverage } from "./coverage";
import { Rule, SetSystem } from "./system";

/** Takes the set with the lowest cost for each new element (Chvátal). Keys only rise, so they are refreshed lazily. */
function cover(system: SetSystem, coverage: Coverage): void {
  const members = system.members;
  const queue = greedyQueue(system.setCount);
  const gains = newInts(system.setCount);
  const isFresh = coverage.uncoveredCount == system.elementCount;
  for (let set = 0; set < system.setCount; set++) {
    gains[set] = isFresh ? members.size(set) : coverage.countHeld(set, 0);
    if (gains[set] > 0) queue.push(set, system.weights[set] / f64(gains[set]));
    pace(isFresh ? 4 : coverage.effort(set));
  }
  while (coverage.uncoveredCount > 0) {
    const set = queue.pop();
    pace(4);
    if (gains[set] == 0) continue;
    const price = system.weights[set] / f64(gains[set]);
    if (!queue.isDue(price)) {
      queue.push(set, price);
      continue;
    }
    for (let i = members.start(set), end = members.end(set); i < end; i++) {
      if (coverage.counts[members.items[i]] == 0) pace(devalueHolders(system, members.items[i], gains));
    }
    coverage.add(set);
    pace(coverage.effort(set));
  }
}

function devalueHolders(system: SetSystem, element: i32, gains: Ints): i32 {
  const holders = system.holders;
  for (let i = holders.start(element), end = holders.end(element); i < end; i++) gains[holders.items[i]] -= 1;
  return 2 * holders.size(element);
}

/** Drops redundant sets, the dearest for each element first. */
export function prune(system: SetSystem, coverage: Coverage): void {
  const queue = greedyQueue(system.setCount);
  for (let set = 0; set < system.setCount; set++) {
    if (coverage.isRedundant(set)) queue.push(set, -system.weights[set] / f64(system.members.size(set)));
    pace(coverage.chosen[set] ? coverage.effort(set) : 1);
  }
  while (queue.size > 0) {
    const set = queue.pop();
    if (coverage.isRedundant(set)) coverage.remove(set);
    pace(coverage.effort(set));
  }
}

/** Takes disjoint sets, the best weight for each element first. */
function pack(system: SetSystem, coverage: Coverage): void {
  const queue = greedyQueue(system.setCount);
  for (let set = 0; set < system.setCount; set++) {
    queue.push(set, (system.sense * system.weights[set]) / f64(system.members.size(set)));
    pace(4);
  }
  while (queue.size > 0) {
    const set = queue.pop();
    if (coverage.fits(set)) coverage.add(set);
    pace(coverage.effort(set));
  }
}

/** Offers a minimal cover or a maximal packing that keeps what it can of `initial`. A partition may be partial. */
export function greedySets(system: SetSystem, initial: Bytes | null, incumbent: Incumbent): void {
  const mark = arenaMark();
  const isCover = system.rule == Rule.Cover;
  const coverage = new Coverage(system);
  for (let set = 0; initial && set < system.setCount; set++) {
    if (initial[set] && (isCover || coverage.fits(set))) coverage.add(set);
    pace(coverage.effort(set));
  }
  if (isCover) {
    cover(system, coverage);
    prune(system, coverage);
  } else {
    pack(system, coverage);
  }
  incumbent.offer(coverage.chosen, system.rule == Rule.Partition ? coverage.uncoveredCount : 0);
  arenaRelease(mark);
}
