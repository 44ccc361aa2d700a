// The three ways to a problem: an example, a generator, or a file.

import { type Layout, parse, type Problem, type ProblemInput, type ProblemType } from "coverpack";
import { generate, type Generated } from "coverpack/generate";
import { sceneOf } from "./any-problem.ts";
import { crewRoster } from "./examples/crew-roster.ts";
import { mapLabels } from "./examples/map-labels.ts";
import { sensors } from "./examples/sensors.ts";
import { testSuite } from "./examples/test-suite.ts";
import { byId, create, field, inWords, say } from "./page.ts";
import type { Scene } from "./scene.ts";

const EXAMPLES = {
  "Labels on a map": mapLabels,
  "Sensors on a floor": sensors,
  "The smallest test suite": testSuite,
  "A crew roster": crewRoster,
};

const GENERATORS: Readonly<Record<string, (size: number, seed: string) => Generated>> = {
  "Clique in a random graph": (vertices, seed) =>
    generate("gnp", { type: "clique", vertices, probability: Math.min(0.4, 200 / vertices), seed }),
  "Vertex cover of a sparse graph": (vertices, seed) =>
    generate("gnp", { type: "vertex-cover", vertices, probability: 5 / vertices, seed }),
  "Weighted set cover": (sets, seed) =>
    generate("random-cover", { sets, elements: sets, probability: 6 / sets, maxWeight: 20, seed }),
  "Set partitioning": (sets, seed) =>
    generate("planted-partition", { sets, elements: Math.min(40, sets), probability: 0.1, maxWeight: 20, seed }),
};

const TYPES: readonly ProblemInput["type"][] = [
  "independent-set",
  "vertex-cover",
  "clique",
  "dominating-set",
  "set-cover",
  "set-packing",
  "set-partitioning",
  "hitting-set",
  "max-coverage",
];
const LAYOUTS: readonly Layout[] = ["edges", "pairs", "rows", "lists", "matrix", "matrix-columns"];

async function bytesOf(file: File): Promise<ArrayBuffer> {
  if (!file.name.endsWith(".gz")) return file.arrayBuffer();
  return new Response(file.stream().pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
}

async function sceneIn(file: File, form: HTMLFormElement): Promise<Scene> {
  const [type, layout, header, budget] = ["type", "layout", "header", "budget"].map(
    (name) => field(form, name).value || undefined,
  );
  if (!type && !/\.json(\.gz)?$/.test(file.name)) throw new Error(`Choose which problem to pose on ${file.name}.`);
  const problem = parse(await bytesOf(file), {
    type: type as ProblemType | undefined,
    layout: layout as Layout | undefined,
    header: header === undefined ? undefined : header === "true",
    file: file.name,
    onWarning: (warning) => say("choose-warning", warning),
  });
  const isBudgeted = (problem as ProblemInput).type === "max-coverage";
  if (isBudgeted && !budget && !("budget" in problem)) throw new Error("Give a budget for max-coverage.");
  return sceneOf(
    file.name,
    isBudgeted && budget ? ({ ...problem, budget: Number(budget) } as unknown as Problem) : problem,
  );
}

export function offerProblems(show: (scene: Scene) => Promise<void>): void {
  const [generator, opener] = ["generate", "open"].map(byId<HTMLFormElement>);
  const load = async (make: () => Scene | Promise<Scene>, source?: HTMLInputElement): Promise<void> => {
    say("choose-error", "");
    say("choose-warning", "");
    try {
      await show(await make());
      for (const radio of byId("examples").querySelectorAll("input")) radio.checked = radio === source;
    } catch (error) {
      say("choose-error", inWords(error));
    }
  };

  for (const [title, make] of Object.entries(EXAMPLES)) {
    const radio = create("input", { type: "radio", name: "example", onchange: () => load(make, radio) });
    byId("examples").append(create("label", {}, radio, title));
    if (make === mapLabels) void load(make, radio);
  }

  const fill = (form: HTMLFormElement, name: string, choices: readonly string[], blank?: string): void =>
    field<HTMLSelectElement>(form, name).append(
      ...(blank ? [new Option(blank, "")] : []),
      ...choices.map((choice) => new Option(choice)),
    );
  fill(generator, "kind", Object.keys(GENERATORS));
  fill(opener, "type", TYPES, "As a JSON file says");
  fill(opener, "layout", LAYOUTS, "Tell from the content");

  generator.onsubmit = (event): void => {
    event.preventDefault();
    const [kind, size, seed] = ["kind", "size", "seed"].map((name) => field(generator, name).value);
    void load(() => sceneOf(kind, GENERATORS[kind](Number(size), seed).problem));
  };

  const open = (): void => {
    const file = field(opener, "file").files?.[0];
    if (file) void load(() => sceneIn(file, opener));
  };
  opener.onchange = open;
  opener.onsubmit = (event): void => event.preventDefault();
  for (const name of ["dragover", "dragleave", "drop"] as const) {
    document.addEventListener(name, (event) => {
      event.preventDefault();
      document.body.classList.toggle("dropping", name === "dragover");
      if (name !== "drop" || !event.dataTransfer?.files.length) return;
      field(opener, "file").files = event.dataTransfer.files;
      (opener.parentElement as HTMLDetailsElement).open = true;
      open();
    });
  }
}
