// The methods in turn, on one problem.

import {
  CoverpackError,
  type Method,
  type MethodParameters,
  type Problem,
  type Progress,
  solve,
  type SolveOptions,
} from "coverpack";
import { chartIn, timePlot } from "./charts.ts";
import { byId, create, field, formatNumber, inWords, StartStop } from "./page.ts";

const PARAMETERS: { readonly [M in Method]: readonly (keyof MethodParameters[M] & string)[] } = {
  auto: [],
  greedy: [],
  boltzmann: ["T0", "rate", "L"],
  adaptive: ["alpha", "beta", "increment"],
  multiscale: ["T0", "r", "alpha"],
  attraction: ["gamma", "x0", "maxSteps"],
  annealing: ["T0", "alpha", "L"],
};

interface Entrant {
  readonly method: Method;
  readonly entered: HTMLInputElement;
  readonly inputs: readonly HTMLInputElement[];
  readonly outcome: HTMLOutputElement;
}

function addEntrant(method: Method): Entrant {
  const entered = create("input", { type: "checkbox", checked: true });
  const inputs = PARAMETERS[method].map((name) => create("input", { name, type: "number", step: "any" }));
  const outcome = create("output");
  const fields = create(
    "div",
    { className: "fields row" },
    ...inputs.map((input) => create("label", {}, input.name, input)),
  );
  byId("methods").append(
    create(
      "fieldset",
      { name: method },
      create("legend", {}, create("label", {}, entered, ` ${method}`)),
      fields,
      outcome,
    ),
  );
  return { method, entered, inputs, outcome };
}

export class Race {
  private problem: Problem | undefined;
  private readonly form = byId<HTMLFormElement>("race-form");
  private readonly entrants = (Object.keys(PARAMETERS) as Method[]).map(addEntrant);
  private readonly runner = new StartStop(byId("race-start"), (signal) => this.run(signal));

  constructor() {
    this.form.onsubmit = (event): void => {
      event.preventDefault();
      this.runner.toggle();
    };
  }

  async show(problem: Problem): Promise<void> {
    await this.runner.stop();
    this.problem = problem;
    this.clear();
  }

  private clear(): void {
    for (const { outcome } of this.entrants) Object.assign(outcome, { value: "", className: "" });
    byId("race-plot").hidden = true;
  }

  private async run(signal: AbortSignal): Promise<void> {
    const lines: Record<string, [number, number][]> = {};
    const timeLimitMs = 1000 * field(this.form, "seconds").valueAsNumber;
    this.clear();
    for (const { method, entered, inputs, outcome } of this.entrants) {
      if (!entered.checked || signal.aborted || !this.problem) continue;
      const parameters = Object.fromEntries(
        inputs.filter(({ value }) => value !== "").map(({ name, valueAsNumber }) => [name, valueAsNumber]),
      );
      const onProgress = ({ objective, elapsedMs }: Progress): void => {
        if (objective !== null) (lines[method] ??= []).push([elapsedMs / 1000, objective]);
        chartIn("race-plot").setOption(timePlot(lines), true);
      };
      outcome.value = "Solving…";
      try {
        const { objective, status, timeToBestMs } = await solve(this.problem, {
          method,
          parameters,
          timeLimitMs,
          signal,
          onProgress,
        } as SolveOptions);
        outcome.value =
          objective === null
            ? "No answer"
            : `${formatNumber(objective)} after ${Math.ceil(timeToBestMs ?? 0)} ms${status === "optimal" ? ", proved optimal" : ""}`;
      } catch (error) {
        const isUnsuited = error instanceof CoverpackError && error.code === "unsupported-method";
        Object.assign(
          outcome,
          isUnsuited
            ? { value: "Not for this kind of problem", className: "note" }
            : { value: inWords(error), className: "error" },
        );
      }
    }
  }
}
