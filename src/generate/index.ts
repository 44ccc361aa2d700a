// coverpack/generate: seeded families of instances.

import { checkChoice, checkOptions } from "../support/guards.ts";
import { encodeParameter } from "../methods/parameters.ts";
import { readSeed, type Seed, seededRandom } from "../support/random.ts";
import { drawWeights, range } from "./draw.ts";
import {
  type GraphType,
  type Kind,
  KIND_NAMES,
  type KindEntry,
  type KindOptions,
  KINDS,
  type SetsType,
} from "./kinds.ts";

export type { Kind, KindOptions };

export interface GeneratedGraph {
  type: GraphType;
  vertices: number;
  edges: [number, number][];
  weights?: number[];
}

export interface GeneratedSets {
  type: SetsType;
  elements: number;
  sets: number[][];
  weights?: number[];
}

export interface Generated<K extends Kind = Kind> {
  /** Plain data, labelled from 0. */
  readonly problem: K extends "random-cover" | "planted-partition" | "composed-partition"
    ? GeneratedSets
    : GeneratedGraph;
  /** A feasible answer that the construction hides, if it hides one. */
  readonly planted: number[] | null;
  /** The best objective, if the construction knows it. `planted` then reaches it. */
  readonly optimum: number | null;
}

/** Draws one instance of a family. The same kind, options and seed (default 1) give the same instance. */
export function generate<K extends Kind>(
  kind: K,
  options: KindOptions[K] & { readonly seed?: Seed | undefined },
): Generated<K> {
  const entry = KINDS[checkChoice(kind, KIND_NAMES, "kind", "invalid-option")] as KindEntry<Record<string, unknown>>;
  const given = checkOptions(options, [...Object.keys(entry.options), "type", "seed"], `${kind} option`);
  for (const [name, rule] of Object.entries(entry.options)) {
    if (given[name] !== undefined || !rule.optional) encodeParameter(name, rule, given[name]);
  }
  const type = checkChoice(given.type ?? entry.types[0], entry.types, `${kind} type`, "invalid-option");

  const random = seededRandom(readSeed(given.seed));
  const drawn = entry.draw(random, given);
  const isGraph = "edges" in drawn;
  const count = isGraph ? drawn.size : drawn.sets.length;
  const weights =
    (isGraph && drawn.weights) || drawWeights(random, count, (given.maxWeight as number | undefined) ?? 1);
  const data = isGraph ? { vertices: drawn.size, edges: drawn.edges } : { elements: drawn.elements, sets: drawn.sets };
  const hidden = new Set(isGraph ? drawn.best : drawn.planted);
  const planted =
    hidden.size > 0 ? range(count).filter((label) => hidden.has(label) !== (type === "vertex-cover")) : null;
  return {
    problem: { type, ...data, ...(weights.some((weight) => weight !== 1) && { weights }) } as Generated<K>["problem"],
    planted,
    optimum: planted && entry.knowsOptimum ? planted.reduce((sum, label) => sum + weights[label], 0) : null,
  };
}
