import { FREE, IN, OUT } from "../../base/answers/reduction";
import { pace } from "../../base/runtime/clock";
import { Bytes, Ints, newInts } from "../../base/structures/flat";
import { Coverage } from "./coverage";
import { Rule, SetSystem } from "./system";

function hasFreeHolder(system: SetSystem, fates: Bytes, element: i32): bool {
  const holders = system.holders;
  for (let i = holders.start(element), end = holders.end(element); i < end; i++) {
    if (fates[holders.items[i]] == FREE) return true;
  }
  return false;
}

function fateOf(system: SetSystem, forced: Coverage, set: i32): u8 {
  const isUntouched = forced.uncoveredCount == system.elementCount;
  if (system.rule == Rule.Cover)
    return (isUntouched ? system.members.size(set) : forced.countHeld(set, 0)) > 0 ? FREE : OUT;
  if (!isUntouched && !forced.fits(set)) return OUT;
  const pays = system.sense * system.weights[set] < 0;
  if (system.members.size(set) == 0) return pays ? IN : OUT;
  return pays || system.rule == Rule.Partition ? FREE : OUT;
}

/**
 * Decides the sets that need no search. The free ones then each hold an open element, and have a positive weight
 * unless this is a partition. Returns the open elements, or null if the problem is infeasible.
 */
export function settleSets(system: SetSystem, fates: Bytes): Ints | null {
  const isCover = system.rule == Rule.Cover;
  const forced = new Coverage(system);
  for (let set = 0; set < system.setCount; set++) {
    if (isCover && fates[set] == FREE && system.weights[set] <= 0) fates[set] = IN;
    if (fates[set] != IN) continue;
    if (!isCover && !forced.fits(set)) return null;
    forced.add(set);
    pace(forced.effort(set));
  }
  for (let set = 0; set < system.setCount; set++) {
    if (fates[set] == FREE) fates[set] = fateOf(system, forced, set);
    pace(forced.effort(set));
  }
  const open = newInts(system.elementCount);
  let openCount = 0;
  for (let element = 0; element < system.elementCount; element++) {
    pace(4);
    if (forced.counts[element] > 0) continue;
    if (hasFreeHolder(system, fates, element)) open[openCount++] = element;
    else if (system.rule != Rule.Packing) return null;
  }
  return open.truncate(openCount);
}
