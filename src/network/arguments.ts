import { invalidOption, optionFault, show } from "../support/errors.ts";
import { isCount, isIndexed } from "../support/guards.ts";

/** 0 or 1 for each unit. */
export type NetworkState = ArrayLike<number>;

/** Disjoint lists of units. A unit in none of them becomes a group of its own, after them. */
export type Grouping = readonly (readonly number[])[];

export function readState(state: unknown, size: number): Uint8Array {
  if (!isIndexed(state) || state.length !== size) {
    throw invalidOption(`a state is an array with 0 or 1 for each of the ${size} units, not ${show(state)}`);
  }
  return Uint8Array.from(state, (value, unit) => {
    if (value === 0 || value === 1) return value;
    throw optionFault(`the state of unit ${unit}`, "0 or 1", value);
  });
}

export function readUnit(unit: unknown, size: number): number {
  if (isCount(unit) && unit < size) return unit;
  throw invalidOption(`there is no unit ${show(unit)}: the network has ${size}, numbered from 0`);
}

/** One unit, or a group of them. */
export function readUnits(units: unknown, size: number): Set<number> {
  return new Set(Array.from(isIndexed(units) ? units : [units], (unit) => readUnit(unit, size)));
}

/** Each unit's group, and the number of groups. */
export function readGrouping(groups: unknown, size: number): { groupOf: Int32Array; count: number } {
  if (!Array.isArray(groups)) throw optionFault("groups", "an array of lists of units", groups);
  const groupOf = new Int32Array(size).fill(-1);
  groups.forEach((units: unknown, group) => {
    for (const unit of readUnits(units, size)) {
      if (groupOf[unit] >= 0) throw invalidOption(`unit ${unit} is in both group ${groupOf[unit]} and group ${group}`);
      groupOf[unit] = group;
    }
  });
  let count = groups.length;
  for (let unit = 0; unit < size; unit++) if (groupOf[unit] < 0) groupOf[unit] = count++;
  return { groupOf, count };
}
