// The worked examples and the generators.

import { generate, type Kind, type KindOptions } from "coverpack/generate";
import { literal } from "./code.ts";
import { clinics } from "./examples/clinics.ts";
import { crewRoster } from "./examples/crew-roster.ts";
import { mapLabels } from "./examples/map-labels.ts";
import { sensors } from "./examples/sensors.ts";
import { testSuite } from "./examples/test-suite.ts";
import { byId, create, field, say } from "./page.ts";
import { sceneOf } from "./pictures/any-problem.ts";
import type { Scene } from "./scene.ts";
import { inWords } from "./words.ts";

const EXAMPLES = {
  "Labels on a map": mapLabels,
  "Clinics on a budget": clinics,
  "Sensors on a floor": sensors,
  "The smallest test suite": testSuite,
  "A crew roster": crewRoster,
};

type Recipe = { [K in Kind]: [K, KindOptions[K]] }[Kind];

const GENERATORS: Readonly<Record<string, (size: number) => Recipe>> = {
  "Clique in a random graph": (vertices) => [
    "gnp",
    { type: "clique", vertices, probability: Math.min(0.4, 200 / vertices) },
  ],
  "Vertex cover of a sparse graph": (vertices) => [
    "gnp",
    { type: "vertex-cover", vertices, probability: 5 / vertices },
  ],
  "Weighted set cover": (sets) => ["random-cover", { sets, elements: sets, probability: 6 / sets, maxWeight: 20 }],
  "Set partitioning": (sets) => [
    "planted-partition",
    { sets, elements: Math.min(40, sets), probability: 0.1, maxWeight: 20 },
  ],
};

function generated(title: string, size: number, seed: string): Scene {
  const [kind, given] = GENERATORS[title](size);
  const options = { ...given, seed };
  const origin = {
    imports: [`import { solve } from "coverpack";`, `import { generate } from "coverpack/generate";`],
    expression: `generate("${kind}", ${literal(options)}).problem`,
  };
  return { ...sceneOf(title, generate(kind, options).problem), origin };
}

export function untickExamples(): void {
  for (const radio of byId("examples").querySelectorAll("input")) radio.checked = false;
}

export function offerProblems(show: (scene: Scene) => void): void {
  for (const [title, make] of Object.entries(EXAMPLES)) {
    const checked = make === mapLabels;
    const radio = create("input", { type: "radio", name: "example", checked, onchange: () => show(make()) });
    byId("examples").append(create("label", {}, radio, title));
    if (checked) show(make());
  }

  const form = byId<HTMLFormElement>("generate");
  field(form, "kind").append(...Object.keys(GENERATORS).map((title) => new Option(title)));
  form.onsubmit = (event): void => {
    event.preventDefault();
    const [title, size, seed] = ["kind", "size", "seed"].map((name) => field(form, name).value);
    say("generate-error", "");
    try {
      show(generated(title, Number(size), seed));
      untickExamples();
    } catch (error) {
      say("generate-error", inWords(error));
    }
  };
}
