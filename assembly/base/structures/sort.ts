import { pace } from "../runtime/clock";
import { Ints, Reals } from "./flat";

/** Puts the first `count` items in the order of their rising keys, which are indexed by item (Shell's method). */
export function sortByKey(items: Ints, count: i32, keys: Reals): void {
  for (let gap = count; gap > 1;) {
    gap = gap < 5 ? 1 : i32((5 * i64(gap) - 1) / 11);
    for (let i = gap; i < count; i++) {
      const item = items[i];
      const key = keys[item];
      let place = i;
      for (; place >= gap && keys[items[place - gap]] > key; place -= gap) items[place] = items[place - gap];
      items[place] = item;
      pace(6);
    }
  }
}
