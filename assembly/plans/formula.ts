import { allEqual } from "../base/answers/granularity";
import { Incumbent } from "../base/answers/incumbent";
import { arenaMark, arenaRelease } from "../base/runtime/arena";
import { roomForInts } from "../base/structures/flat";
import { Lists } from "../base/structures/lists";
import { Plans, Shares } from "../base/tuning/settings";
import { Portfolio } from "../base/turns/portfolio";
import { Search } from "../base/turns/search";
import { adjacency } from "../encodings/graph/graph";
import { SetSystem } from "../encodings/sets/system";
import { CoreSearch } from "../search/formulas/core-search";
import { Formula } from "../search/formulas/formula";
import { Grouping } from "../search/formulas/groups";
import { Walk } from "../search/formulas/walk";

/** For each set, those with which it alone holds an element. */
function partnersIn(system: SetSystem): Lists {
  const holders = system.holders;
  const ends = roomForInts(2 * holders.count);
  let filled = 0;
  for (let element = 0; element < holders.count; element++)
    for (let k = 0; k < 2 && holders.size(element) == 2; k++)
      ends[filled++] = holders.items[holders.start(element) + k];
  return adjacency(system.setCount, ends.truncate(filled), false);
}

/** Null unless the costs are equal, and the groups' bound is near to this cost. */
export function formulaOf(system: SetSystem, cost: f64): Formula | null {
  if (!allEqual(system.weights)) return null;
  const grouping = new Grouping(partnersIn(system));
  const groups = grouping.run();
  const fullGroups = cost / system.weights[0] - f64(system.setCount - groups.count);
  if (fullGroups > Plans.MOST_FULL_GROUPS * f64(groups.count)) return null;
  return new Formula(system, groups, grouping.owners);
}

/** For a cover that looks like an encoding of satisfiability, the searches that treat it as one. `cost` is the best so far. */
export function tightSearch(system: SetSystem, incumbent: Incumbent, cost: f64): Search | null {
  const mark = arenaMark();
  const formula = formulaOf(system, cost);
  if (!formula) {
    arenaRelease(mark);
    return null;
  }
  const portfolio = new Portfolio(incumbent);
  portfolio.add("clause learning", new CoreSearch(formula, incumbent), Shares.FULL);
  portfolio.add("random walk", new Walk(formula, incumbent), Shares.MINOR);
  return portfolio;
}
