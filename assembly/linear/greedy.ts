import { FREE } from "../answer/reduction";
import { Incumbent } from "../answer/incumbent";
import { pace } from "../runtime/clock";
import { Bytes, newReals, upTo } from "../structures/flat";
import { sortByKey } from "../structures/sort";
import { Domain } from "./domain";
import { Program } from "./program";

/**
 * Gives each variable in turn its value in `initial`, or its cheaper one, unless propagation refutes that. Those with
 * most at stake for each of their rows go first. It offers the outcome even if some rows are broken.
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
  for (let variable = 0; variable < program.size; variable++)
    keys[variable] = -abs(program.costs[variable]) / f64(program.columns.size(variable) + 1);
  sortByKey(order, order.length, keys);
  for (let variable = 0; fates && variable < fates.length; variable++)
    if (fates[variable] != FREE) domain.fix(variable, fates[variable]);
  domain.propagate();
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
