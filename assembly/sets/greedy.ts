import { Incumbent } from "../answer/incumbent";
import { arenaMark, arenaRelease } from "../runtime/arena";
import { pace } from "../runtime/clock";
import { Bytes } from "../structures/flat";
import { Heap } from "../structures/heap";
import { Coverage } from "./coverage";
import { Rule, SetSystem } from "./system";

/** Takes the set with the lowest cost for each new element (Chvátal). Keys only rise, so they are refreshed lazily. */
function cover(system: SetSystem, coverage: Coverage): void {
  const queue = new Heap(system.setCount);
  for (let set = 0; set < system.setCount; set++) {
    queue.push(set, system.weights[set] / f64(system.members.size(set)));
    pace(4);
  }
  while (coverage.uncoveredCount > 0) {
    const promised = queue.lowestKey;
    const set = queue.pop();
    const gain = coverage.countHeld(set, 0);
    pace(coverage.effort(set));
    if (gain == 0) continue;
    const price = system.weights[set] / f64(gain);
    if (price <= promised) coverage.add(set);
    else queue.push(set, price);
  }
}

/** Drops redundant sets, the dearest for each element first. */
export function prune(system: SetSystem, coverage: Coverage): void {
  const queue = new Heap(system.setCount);
  for (let set = 0; set < system.setCount; set++) {
    if (coverage.isRedundant(set)) queue.push(set, -system.weights[set] / f64(system.members.size(set)));
    pace(coverage.effort(set));
  }
  while (queue.size > 0) {
    const set = queue.pop();
    if (coverage.isRedundant(set)) coverage.remove(set);
    pace(coverage.effort(set));
  }
}

/** Takes disjoint sets, the best weight for each element first. */
function pack(system: SetSystem, coverage: Coverage): void {
  const queue = new Heap(system.setCount);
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
