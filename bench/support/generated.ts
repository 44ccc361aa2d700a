import { generate, type Generated } from "../../src/generate/index.ts";
import type { Entry } from "./instances.ts";

const RECIPES: Readonly<Record<string, () => Generated>> = {
  "clique-200": () => generate("gnp", { type: "clique", vertices: 200, probability: 0.8 }),
  "model-rb-30": () => generate("model-rb", { variables: 30 }),
  "weighted-300": () => generate("gnp", { vertices: 300, probability: 0.2, maxWeight: 100 }),
  "cover-5000": () => generate("regular", { type: "vertex-cover", vertices: 5000, degree: 6 }),
  "dominating-500": () => generate("gnp", { type: "dominating-set", vertices: 500, probability: 0.01 }),
  "set-cover-3000": () => generate("random-cover", { sets: 3000, elements: 300, probability: 0.02, maxWeight: 100 }),
  "partition-1000": () =>
    generate("planted-partition", { sets: 1000, elements: 40, probability: 0.08, maxWeight: 100 }),
};

/** What the benchmark runs when it is given no folder, and warms up on. */
export function generatedEntries(): Entry[] {
  return Object.entries(RECIPES).map(([name, recipe]) => ({ name, family: "generated", load: () => recipe().problem }));
}
