import { lesser } from "../runtime/math";
import { Reals } from "./flat";

export function largestMagnitude(values: Reals): f64 {
  let largest: f64 = 0;
  for (let i = 0; i < values.length; i++) largest = -lesser(-largest, -abs(values[i]));
  return largest;
}

/** Of the values that are not zero; infinite if there are none. */
export function smallestMagnitude(values: Reals): f64 {
  let smallest = Infinity;
  for (let i = 0; i < values.length; i++) if (values[i] != 0) smallest = min(smallest, abs(values[i]));
  return smallest;
}

export function totalMagnitude(values: Reals): f64 {
  let total: f64 = 0;
  for (let i = 0; i < values.length; i++) total += abs(values[i]);
  return total;
}

/** A unit in which to measure the values: their mean magnitude, or 1 if they are all zero. */
export function typicalMagnitude(values: Reals): f64 {
  const mean = totalMagnitude(values) / f64(values.length);
  return mean > 0 ? mean : 1;
}
