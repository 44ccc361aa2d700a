// What the elements need, as variables and rows of a 0/1 linear program, and as fields of JSON.

import { coveredOf, type Model, UNLIMITED } from "../../problems/model.ts";
import { needsOf } from "../../problems/read-needs.ts";
import { coverageRow } from "../../problems/rows.ts";
import type { Lists } from "../contents/numbered.ts";
import { countOf, listAt } from "./lists.ts";
import { type Row, rowOf } from "./row.ts";

/** The elements that get a variable: in `max-coverage` it says that the demand is met, and elsewhere that it is not. */
export function flaggedElements({ needs }: Model): number[] {
  if (!needs) return [];
  const { penalties, values, coverage } = needs;
  const matters = (element: number): boolean =>
    penalties[element] > 0 || (coverage !== undefined && values[element] > 0);
  return [...penalties.keys()].filter((element) => penalties[element] < Infinity && matters(element));
}

/** `holders` lists each element's picks, with no repeats. */
export function* needsRows(model: Model, holders: Lists): Iterable<Row> {
  const { needs = needsOf(model) } = model;
  const { demands, capacities, penalties, values, coverage, totalValue } = needs;
  const flagged = flaggedElements(model);
  const flags = new Map(flagged.map((element, i) => [element, model.weights.length + i + 1]));
  for (let element = 0; element < countOf(holders); element++) {
    const columns = [...listAt(holders, element)];
    const [demand, capacity, flag] = [demands[element], capacities[element], flags.get(element)];
    const isHard = penalties[element] === Infinity;
    if (capacity < UNLIMITED) yield rowOf(columns, isHard && demand === capacity ? "=" : "<=", capacity);
    if (flag !== undefined) {
      const [coefficient, bound] = model.countsValue ? [0 - demand, 0] : [demand, demand];
      yield rowOf([...columns, flag], ">=", bound, [...columns.map(() => 1), coefficient]);
    } else if (isHard && demand > 0 && demand !== capacity) {
      yield rowOf(columns, ">=", demand);
    }
  }
  if (coverage === undefined) return;
  const spare = coverage === 1 ? 0 : totalValue - coverageRow(needs).lower[0];
  const bound = values.every(Number.isInteger) ? Math.floor(spare) : spare;
  yield rowOf(
    [...flags.values()],
    "<=",
    bound,
    flagged.map((element) => values[element]),
  );
}

/** The fields by element that differ from their defaults, as JSON for each element. */
export function needsFields(model: Model): [field: string, at: (element: number) => string][] {
  const { holding, countsValue, needs } = model;
  if (!needs || coveredOf(model).count === 0) return [];
  const counts = holding === "packing" ? needs.capacities : needs.demands;
  const hasPenalties = !countsValue && (needs.coverage !== undefined || needs.penalties.some(Number.isFinite));
  const fields = {
    [holding === "packing" ? "capacities" : "demands"]:
      counts.some((count) => count !== 1) && Array.from(counts, (count) => (count < UNLIMITED ? count : Infinity)),
    penalties: hasPenalties && needs.penalties,
    values: needs.values.some((value) => value !== 1) && needs.values,
  };
  // JSON spells an infinite penalty or capacity as null.
  return Object.entries(fields).flatMap(([field, numbers]) =>
    numbers ? [[field, (element) => JSON.stringify(numbers[element])]] : [],
  );
}
