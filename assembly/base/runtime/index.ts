// Stands in for AssemblyScript's runtime (see asconfig.json), so that `new` draws on the arena.

import { allocateObject } from "./arena";

@global
export function __new(bytes: usize, classId: u32): usize {
  return allocateObject(bytes, classId);
}

/** Tells the collector of a reference, and there is no collector. */
@global
@inline
export function __link(_parent: usize, _child: usize, _expectMultiple: bool): void {}

@global
export function __visit(_object: usize, _cookie: u32): void {}
