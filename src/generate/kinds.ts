import { COUNT, numberRule, type ParameterRule } from "../methods/parameters.ts";
import { checkSize } from "../support/limits.ts";
import type { Random } from "../support/random.ts";
import { boundedDegree, composed, type DrawnGraph, gnp, modelRb, regular } from "./graphs.ts";
import { composedPartition, type DrawnSets, plantedPartition, randomCover } from "./set-systems.ts";

interface Weighted<Type> {
  /** The problem to pose. Default: the first that the kind lists. */
  readonly type?: Type;
  /** Weights are whole numbers from 1 to this. Default 1. */
  readonly maxWeight?: number;
}

type Solved = "independent-set" | "vertex-cover";
type Picked = "set-cover" | "set-packing" | "set-partitioning";
// Importing these would split the problems' declarations into two files, and a program could not name what passes between them.
export type GraphType = Solved | "clique" | "dominating-set";
export type SetsType = Picked | "hitting-set";

/** Each kind's options. */
export interface KindOptions {
  gnp: Weighted<GraphType> & { readonly vertices: number; readonly probability: number };
  regular: Weighted<GraphType> & { readonly vertices: number; readonly degree: number };
  "bounded-degree": Weighted<GraphType> & {
    readonly vertices: number;
    readonly maxDegree: number;
    readonly edges?: number;
  };
  composed: Weighted<Solved> & { readonly parts: number };
  "model-rb": {
    readonly type?: Solved;
    readonly variables: number;
    readonly domain?: number;
    readonly tightness?: number;
    readonly constraints?: number;
  };
  "random-cover": Weighted<Picked> & { readonly sets: number; readonly elements: number; readonly probability: number };
  "planted-partition": Weighted<Picked> & {
    readonly sets: number;
    readonly elements: number;
    readonly probability: number;
    readonly parts?: number;
  };
  "composed-partition": { readonly type?: "set-partitioning"; readonly parts: number };
}

export type Kind = keyof KindOptions;

export interface OptionRule extends ParameterRule {
  readonly help: string;
  readonly optional?: boolean;
}

export interface KindEntry<Options> {
  readonly help: string;
  readonly types: readonly (GraphType | SetsType)[];
  readonly options: Readonly<Record<Exclude<keyof Options, "type">, OptionRule>>;
  /** Whether a planted answer is optimal. */
  readonly knowsOptimum?: boolean;
  draw(random: Random, options: Options): DrawnGraph | DrawnSets;
}

/** Generated problems are plain arrays, which take about 80 bytes an edge. */
const MOST_GENERATED = 15_000_000;

function limit(labels: number, entries: number): void {
  checkSize(labels, MOST_GENERATED, "generated labels");
  checkSize(Math.round(entries), MOST_GENERATED, "generated edges or members");
}

const SHARE = numberRule("a number from 0 to 1", (value) => value >= 0 && value <= 1);
const count = (help: string): OptionRule => ({ ...COUNT, help });
const optional = (rule: OptionRule): OptionRule => ({ ...rule, optional: true });

const vertices = count("how many vertices");
const maxWeight = optional(count("weights are whole numbers from 1 to this (default: 1)"));
const parts = count("how many small instances to join");
const SET_OPTIONS = {
  sets: count("how many sets"),
  elements: count("how many elements"),
  probability: { ...SHARE, help: "that a set holds an element" },
  maxWeight,
};
const SOLVED: readonly GraphType[] = ["independent-set", "vertex-cover"];
const GRAPH_TYPES: readonly GraphType[] = [...SOLVED, "clique", "dominating-set"];

export const KINDS: { readonly [K in Kind]: KindEntry<KindOptions[K]> } = {
  gnp: {
    help: "a random graph G(n, p)",
    types: GRAPH_TYPES,
    options: { vertices, probability: { ...SHARE, help: "of each edge" }, maxWeight },
    draw(random, { vertices, probability }) {
      limit(vertices, (probability * vertices * vertices) / 2);
      return gnp(random, vertices, probability);
    },
  },
  regular: {
    help: "a random regular graph",
    types: GRAPH_TYPES,
    options: { vertices, degree: count("of every vertex"), maxWeight },
    draw(random, { vertices, degree }) {
      limit(vertices, (vertices * degree) / 2);
      return regular(random, vertices, degree);
    },
  },
  "bounded-degree": {
    help: "a random graph of bounded degree",
    types: GRAPH_TYPES,
    options: {
      vertices,
      maxDegree: count("the highest degree"),
      edges: optional(count("how many edges, as far as they fit (default: two thirds of the most)")),
      maxWeight,
    },
    draw(random, { vertices, maxDegree, edges = Math.round((vertices * maxDegree) / 3) }) {
      limit(vertices, (vertices * Math.min(maxDegree, vertices)) / 2);
      return boundedDegree(random, vertices, maxDegree, edges);
    },
  },
  composed: {
    help: "graphs of 15 to 25 vertices in a chain, with a known optimum",
    types: SOLVED,
    options: { parts, maxWeight },
    knowsOptimum: true,
    draw(random, { parts, maxWeight = 1 }) {
      limit(25 * parts, 75 * parts);
      return composed(random, parts, maxWeight);
    },
  },
  "model-rb": {
    help: "a hard graph with a hidden optimum, as in BHOSLIB",
    types: SOLVED,
    options: {
      variables: count("the size of the hidden set, n"),
      domain: optional(count("vertices for each variable (default: n^0.8)")),
      tightness: optional({ ...SHARE, help: "the share of pairs that a constraint forbids (default: 0.25)" }),
      constraints: optional(count("how many constraints (default: the phase transition)")),
    },
    knowsOptimum: true,
    draw(random, { variables, domain = Math.round(variables ** 0.8), tightness = 0.25, constraints }) {
      constraints ??= tightness > 0 ? Math.round((variables * Math.log(domain)) / -Math.log(1 - tightness)) : 0;
      limit(variables * domain + constraints, domain * domain * (variables / 2 + constraints * tightness));
      return modelRb(random, variables, domain, tightness, constraints);
    },
  },
  "random-cover": {
    help: "random sets that hold every element",
    types: ["set-cover", "set-packing", "set-partitioning"],
    options: SET_OPTIONS,
    draw(random, { sets, elements, probability }) {
      limit(sets + elements, sets * elements * probability);
      return randomCover(random, sets, elements, probability);
    },
  },
  "planted-partition": {
    help: "a partition hidden among random sets",
    types: ["set-partitioning", "set-cover", "set-packing"],
    options: {
      ...SET_OPTIONS,
      parts: optional(count("sets in the partition (default: so that they look like the rest)")),
    },
    draw(random, { sets, elements, probability, parts = Math.min(sets, elements, Math.round(1 / probability)) }) {
      limit(sets + elements, sets * elements * probability);
      return plantedPartition(random, sets, elements, probability, parts);
    },
  },
  "composed-partition": {
    help: "partitions of 10 to 12 elements in a chain, with a known optimum",
    types: ["set-partitioning"],
    options: { parts },
    knowsOptimum: true,
    draw(random, { parts }) {
      limit(40 * parts, 125 * parts);
      return composedPartition(random, parts);
    },
  },
};

export const KIND_NAMES = Object.keys(KINDS) as Kind[];
