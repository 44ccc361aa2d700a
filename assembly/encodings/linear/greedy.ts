import { Incumbent } from "../../base/answers/incumbent";
import { pace } from "../../base/runtime/clock";
import { Bytes, newReals, upTo } from "../../base/structures/flat";
import { sortByKey } from "../../base/structures/sort";
import { Domain } from "./domain";
import { Program } from "./program";

/** The shares of its rows' room that the variable takes with its cheaper value. It is never 0. */
function loadOf(domain: Domain, variable: i32): f64 {
  const columns = domain.program.columns;
  const isOn = domain.program.costs[variable] < 0;
  let load: f64 = 1e-30;
  for (let i = columns.start(variable), end = columns.end(variable); i < end; i++) {
    const row = columns.items[i];
    const room = domain.roomIn(row, columns.values[i] > 0 == isOn);
    if (room < domain.most[row] - domain.least[row]) load += abs(columns.values[i]) / max(1, room);
  }
  pace(4 + 3 * columns.size(variable));
  return load;
}

/**
 * Gives each variable in turn its value in `initial`, or its cheaper one, unless propagation refutes that. Those with
 * most at stake for the room that they take go first, which for a knapsack is value over size. It offers the outcome
 * even if some rows are broken.
 */
export function greedyProgram(
  program: Program,
  fates: Bytes | null,
  initial: Bytes | null,
  incumbent: Incumbent,
): void {
  const domain = new Domain(program);
  const order = upTo(program.size);
  const keys = newReals(program.size);
  if (fates) domain.fixAll(fates);
  domain.propagate();
  for (let variable = 0; variable < program.size; variable++)
    keys[variable] = -abs(program.costs[variable]) / loadOf(domain, variable);
  sortByKey(order, order.length, keys);
  for (let k = 0; k < order.length; k++) {
    const variable = order[k];
    const depth = domain.depth;
    const value = initial ? i32(initial[variable]) : i32(program.costs[variable] < 0);
    pace(4);
    if (!domain.isFree(variable) || domain.assume(variable, value)) continue;
    domain.undoTo(depth);
    domain.assume(variable, 1 - value);
  }
  incumbent.offer(domain.fates, program.rows.brokenBy(domain.fates));
}
