import { Bytes } from "../structures/flat";

/** A literal says that a variable has a value. */
@inline
export function literalOf(variable: i32, value: i32): i32 {
  return (variable << 1) | value;
}

@inline
export function variableOf(literal: i32): i32 {
  return literal >> 1;
}

@inline
export function valueOf(literal: i32): u8 {
  return u8(literal & 1);
}

@inline
export function opposite(literal: i32): i32 {
  return literal ^ 1;
}

@inline
export function holds(literal: i32, values: Bytes): bool {
  return values[variableOf(literal)] == valueOf(literal);
}
