import { Incumbent } from "../../base/answers/incumbent";
import { pace } from "../../base/runtime/clock";
import { indicesOf, Ints, newInts, newReals, Reals } from "../../base/structures/flat";
import { SetSystem } from "../../encodings/sets/system";

/** The incumbent's sets, and for each element its few holders of lowest reduced cost (Caprara, Fischetti and Toth, 1999). */
export function coreSets(system: SetSystem, reduced: Reals, incumbent: Incumbent, perElement: i32): Ints {
  const holders = system.holders;
  const inCore = incumbent.chosen.clone();
  const best = newInts(perElement);
  const costs = newReals(perElement);
  for (let element = 0; element < holders.count; element++) {
    let count = 0;
    for (let i = holders.start(element), end = holders.end(element); i < end; i++) {
      const cost = reduced[holders.items[i]];
      if (count == perElement && cost >= costs[count - 1]) continue;
      let place = count < perElement ? count++ : count - 1;
      for (; place > 0 && costs[place - 1] > cost; place--) {
        costs[place] = costs[place - 1];
        best[place] = best[place - 1];
      }
      costs[place] = cost;
      best[place] = holders.items[i];
    }
    for (let k = 0; k < count; k++) inCore[best[k]] = 1;
    pace(10 + 2 * holders.size(element));
  }
  return indicesOf<u8>(inCore, 1);
}
