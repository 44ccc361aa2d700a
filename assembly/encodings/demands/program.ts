import { pace } from "../../base/runtime/clock";
import { Rows } from "../../base/structures/matrix";
import { Program } from "../linear/program";
import { Answers, Needs } from "./needs";

/** The needs as linear rows over the variables of `answers`. A flag that is on stands in for its element's whole demand. */
export function programOfNeeds(needs: Needs, answers: Answers): Program {
  const holders = needs.holders;
  const elements = needs.elements;
  const limits = needs.limits.rows;
  const rows = new Rows(holders.count + limits.count + 1, holders.entries + 2 * holders.count + limits.entries);
  for (let element = 0; element < holders.count; element++) {
    const flag = answers.flags[element];
    const demand = flag >= 0 || elements.isHard(element) ? elements.demands[element] : 0;
    let capacity = elements.capacities[element] < holders.size(element) ? f64(elements.capacities[element]) : Infinity;
    // With a flag in it, a row can hold the capacity too only where the flag never joins a chosen holder.
    if (flag >= 0 && demand > 1 && capacity < Infinity) {
      rows.pushAll(holders, element);
      rows.endRow(-Infinity, capacity);
      capacity = Infinity;
    }
    rows.pushAll(holders, element);
    if (flag >= 0) rows.push(flag, demand);
    rows.endRow(demand > 0 ? demand : -Infinity, capacity);
    pace(10 + 2 * holders.size(element));
  }
  for (let row = 0; row < limits.count; row++) rows.copyRow(limits, row, 1);
  rows.reserve(holders.count);
  for (let element = 0; element < holders.count; element++)
    if (answers.flags[element] >= 0 && elements.values[element] > 0)
      rows.push(answers.flags[element], elements.values[element]);
  if (rows.entries > rows.start(rows.count)) rows.endRow(-Infinity, elements.spare);
  return new Program(rows, answers.best.weights);
}
