// Every type of problem. A new one is a file in definitions/, and an entry here.

import type { Definition } from "./definition.ts";
import { GRAPHS } from "./definitions/graphs.ts";
import { PSEUDO_BOOLEAN } from "./definitions/pseudo-boolean.ts";
import { QUBO } from "./definitions/qubo.ts";
import { SETS } from "./definitions/sets.ts";
import type { AnySetsType, GraphType } from "./forms.ts";

export const DEFINITIONS = [...GRAPHS, ...SETS, QUBO, PSEUDO_BOOLEAN] as const;

export type AnyType = (typeof DEFINITIONS)[number]["type"];

const BY_TYPE = new Map<string, Definition>(DEFINITIONS.map((definition) => [definition.type, definition]));

export const PROBLEM_TYPES: readonly AnyType[] = DEFINITIONS.map(({ type }) => type);
export const GRAPH_TYPES: readonly GraphType[] = PROBLEM_TYPES.filter(isGraphType);
export const SETS_TYPES: readonly AnySetsType[] = PROBLEM_TYPES.filter(isSetsType);

/** The type must have been validated. */
export function definitionOf(type: string): Definition {
  return BY_TYPE.get(type) as Definition;
}

export function shapeOf(type: AnyType): Definition["shape"] {
  return definitionOf(type).shape;
}

export function isGraphType(type: AnyType): type is GraphType {
  return BY_TYPE.get(type)?.shape === "graph";
}

export function isSetsType(type: AnyType): type is AnySetsType {
  return BY_TYPE.get(type)?.shape === "sets";
}
