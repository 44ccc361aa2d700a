// Instances for the searches that no public or everyday family reaches.

import { basename, dirname } from "node:path";
import { generate } from "../../src/generate/index.ts";
import type { Problem } from "../../src/index.ts";
import { below, generator, times } from "../everyday/random.ts";
import type { Entry } from "../support/instances.ts";

function qubo(variables: number, density: number): Problem {
  const random = generator(variables);
  const pairs = times(variables ** 2, (i): [number, number, number] => {
    return [i % variables, Math.floor(i / variables), below(random, 201) - 100];
  });
  return { type: "qubo", variables, quadratic: pairs.filter(([a, b]) => a <= b && random() < density) };
}

/** Picking nothing meets them all. */
function triples(variables: number, each: number): Problem {
  const random = generator(variables);
  return {
    type: "pseudo-boolean",
    sense: "maximize",
    weights: times(variables, () => below(random, 100) - 20),
    constraints: times(each * variables, (i) => {
      return [i % 4 === 0 ? "implies" : "not-both", below(random, variables), below(random, variables)] as const;
    }),
  };
}

function widePacking(sets: number, elements: number): Problem {
  return generate("random-cover", { type: "set-packing", sets, elements, probability: 6 / elements, maxWeight: 100 })
    .problem;
}

const RECIPES: Readonly<Record<string, () => Problem>> = {
  "qubo/30": () => qubo(30, 1),
  "qubo/45": () => qubo(45, 0.3),
  "qubo/600": () => qubo(600, 1),
  "triples/300": () => triples(300, 5),
  "triples/5000": () => triples(5000, 4),
  "small/graph": () => generate("gnp", { vertices: 60, probability: 0.2, maxWeight: 100 }).problem,
  "small/cover": () => generate("random-cover", { sets: 100, elements: 40, probability: 0.1, maxWeight: 100 }).problem,
  "small/partition": () =>
    generate("planted-partition", { sets: 150, elements: 20, probability: 0.15, maxWeight: 100 }).problem,
  "wide/packing": () => widePacking(20_000, 300),
  "wide/large-packing": () => widePacking(150_000, 2000),
};

export function oddities(): Entry[] {
  return Object.entries(RECIPES).map(([path, load]) => ({ family: dirname(path), name: basename(path), load }));
}
