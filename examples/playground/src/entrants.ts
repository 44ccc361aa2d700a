// A card for each method in the race, with its main parameters.

import type { Method, MethodParameters } from "coverpack";
import { byId, create } from "./page.ts";

type Described<M extends Method> = Partial<Record<keyof MethodParameters[M], [meaning: string, byDefault: string]>>;

const METHODS: { readonly [M in Method]: readonly [summary: string, parameters: Described<M>] } = {
  auto: ["The default solver, and the only one that proves its answers.", {}],
  greedy: ["One pass, which takes the best-looking pick each time.", {}],
  boltzmann: [
    "A Boltzmann machine.",
    {
      T0: ["first temperature", "twice the largest bias"],
      rate: ["rate of cooling", "1e-6"],
      L: ["trials at each temperature", "one for each unit"],
    },
  ],
  adaptive: [
    "A network whose broken constraints grow dearer.",
    {
      alpha: ["reward for a pick", "10"],
      beta: ["slope of the sigmoid", "1"],
      increment: ["rise of a penalty", "1"],
    },
  ],
  multiscale: [
    "A Hopfield network, annealed on a coarser scale.",
    {
      T0: ["first temperature", "alpha / 20 for a cover, 2 alpha or more for a partition"],
      r: ["rate of cooling", "1e-7"],
      alpha: ["unit of energy", "10"],
    },
  ],
  attraction: [
    "A dynamical system in which vertices attract edges.",
    {
      gamma: ["slope, or for a cover the losers' rate", "250, or 0.05"],
      x0: ["spread of the start", "1e-12 in the first run"],
      maxSteps: ["most steps", "100,000, or fewer on large problems"],
    },
  ],
  annealing: [
    "Simulated annealing that favours high degrees.",
    {
      T0: ["first temperature", "the largest weight"],
      alpha: ["cooling factor", "0.95"],
      L: ["trials at each temperature", "100 for each unit"],
    },
  ],
};

export interface Entrant {
  readonly method: Method;
  readonly card: HTMLFieldSetElement;
  readonly entered: HTMLInputElement;
  readonly inputs: readonly HTMLInputElement[];
  readonly outcome: HTMLOutputElement;
}

function addEntrant(method: Method): Entrant {
  const [summary, parameters] = METHODS[method];
  const entered = create("input", { type: "checkbox", checked: true });
  const inputs: HTMLInputElement[] = [];
  const labels = Object.entries(parameters as Record<string, string[]>).map(([name, [meaning, byDefault]]) => {
    const input = create("input", { name, type: "number", step: "any" });
    inputs.push(input);
    const words = create("span", {}, create("code", {}, name), `: ${meaning} (default ${byDefault})`);
    return create("label", { className: "parameter" }, words, input);
  });
  const outcome = create("output");
  const card = create(
    "fieldset",
    { name: method },
    create("legend", {}, create("label", {}, entered, ` ${method}`)),
    create("p", { className: "note" }, summary),
    create("div", { className: "fields" }, ...labels),
    outcome,
  );
  byId("methods").append(card);
  return { method, card, entered, inputs, outcome };
}

export function addEntrants(): Entrant[] {
  return (Object.keys(METHODS) as Method[]).map(addEntrant);
}
