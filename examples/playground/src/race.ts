// The methods in turn, on one problem.

import { CoverpackError, type Progress, solve, type Solved, type SolveOptions } from "coverpack";
import { betterWay, isHigherBetter } from "./contents.ts";
import { addEntrants, type Entrant } from "./entrants.ts";
import { byId, field, say } from "./page.ts";
import { chartIn, timePlot } from "./pictures/charts.ts";
import type { Scene } from "./scene.ts";
import { StartStop } from "./start-stop.ts";
import { formatNumber, inWords } from "./words.ts";

function outcomeOf({ objective, status, timeToBestMs }: Solved): string {
  if (objective === null) return "No answer";
  const proof = status === "optimal" ? ", proved optimal" : "";
  return `${formatNumber(objective)} after ${Math.ceil(timeToBestMs ?? 0)} ms${proof}`;
}

/** Those with the best objective, the soonest first. */
function leadersOf(results: readonly Solved[], { problem }: Scene): Solved[] {
  const objectives = results.flatMap(({ objective }) => objective ?? []);
  const best = (isHigherBetter(problem) ? Math.max : Math.min)(...objectives);
  return results
    .filter(({ objective }) => objective === best)
    .sort((a, b) => (a.timeToBestMs ?? 0) - (b.timeToBestMs ?? 0));
}

function announce([winner, ...level]: readonly Solved[]): string {
  if (!winner) return "No method found an answer.";
  const others = new Intl.ListFormat("en").format(level.map(({ method }) => method));
  const tie = level.length > 0 ? ` It got there sooner than ${others}.` : "";
  return `The winner is ${winner.method}, with ${formatNumber(winner.objective)}.${tie}`;
}

export class Race {
  private readonly form = byId<HTMLFormElement>("race-form");
  private readonly entrants = addEntrants();
  private readonly runner = new StartStop(byId("race-start"), (signal) => this.run(signal));

  /** The scene is asked for at the start, as its budget may have been moved. */
  constructor(private readonly currentScene: () => Scene | undefined) {
    this.form.onsubmit = (event): void => {
      event.preventDefault();
      this.runner.toggle();
    };
  }

  /** With no scene, there is nothing to race on. */
  async show(scene: Scene | undefined): Promise<void> {
    byId("race").hidden = !scene;
    if (scene) say("race-aim", `They are judged by the ${scene.measure}, and ${betterWay(scene.problem)}.`);
    await this.runner.stop();
    this.clear();
  }

  private clear(): void {
    for (const { card, outcome } of this.entrants) card.className = outcome.className = outcome.value = "";
    say("winner", "");
    byId("race-plot").hidden = true;
  }

  private async run(signal: AbortSignal): Promise<void> {
    const scene = this.currentScene();
    if (!scene) return;
    this.clear();
    const lines: Record<string, [number, number][]> = {};
    const results: Solved[] = [];
    for (const entrant of this.entrants) {
      if (!entrant.entered.checked || signal.aborted) continue;
      const onProgress = ({ objective, elapsedMs }: Progress): void => {
        if (objective !== null) (lines[entrant.method] ??= []).push([elapsedMs / 1000, objective]);
        chartIn("race-plot").setOption(timePlot(lines, scene.measure), true);
      };
      const result = await this.enter(entrant, scene, { signal, onProgress });
      if (result) results.push(result);
    }
    if (signal.aborted) return say("winner", "The race was stopped, so it has no winner.");
    const leaders = leadersOf(results, scene);
    say("winner", announce(leaders));
    this.entrants.find(({ method }) => method === leaders[0]?.method)?.card.classList.add("winner");
  }

  private async enter(entrant: Entrant, { problem }: Scene, shared: SolveOptions): Promise<Solved | undefined> {
    const { method, inputs, outcome } = entrant;
    const timeLimitMs = 1000 * field(this.form, "seconds").valueAsNumber;
    const parameters = Object.fromEntries(
      inputs.filter(({ value }) => value !== "").map(({ name, valueAsNumber }) => [name, valueAsNumber]),
    );
    outcome.value = "Solving…";
    try {
      const result = await solve(problem, { ...shared, method, parameters, timeLimitMs } as SolveOptions);
      outcome.value = outcomeOf(result);
      return result;
    } catch (error) {
      const isUnsuited = error instanceof CoverpackError && error.code === "unsupported-method";
      outcome.value = isUnsuited ? "Not for this kind of problem" : inWords(error);
      outcome.className = isUnsuited ? "note" : "error";
      return undefined;
    }
  }
}
