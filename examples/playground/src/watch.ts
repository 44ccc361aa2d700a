// One problem, solved as soon as it is shown, and drawn as the solve goes.

import { type ProblemInput, type Progress, solve, type Solved } from "coverpack";
import { AnswerView } from "./answer-view.ts";
import { Budget } from "./budget.ts";
import { showCode } from "./code.ts";
import { explainFigures, followFigures, showFigures } from "./figures.ts";
import { NextBest } from "./next-best.ts";
import { byId, create, field, say } from "./page.ts";
import type { Scene } from "./scene.ts";
import { StartStop } from "./start-stop.ts";
import { inWords, verdictOn } from "./words.ts";

export class Watch {
  scene: Scene | undefined;
  private view: AnswerView | undefined;
  private result: Solved | undefined;
  private readonly form = byId<HTMLFormElement>("solve");
  private readonly runner = new StartStop(byId("start"), (signal) => this.run(signal));
  private readonly nextBest = new NextBest((answer) => this.present(answer));
  private readonly budget = new Budget((budget) => void this.runner.restart(() => this.setBudget(budget)));

  constructor() {
    this.form.onsubmit = (event): void => {
      event.preventDefault();
      this.runner.toggle();
    };
    byId("download").onclick = (): void => this.download();
  }

  show(scene: Scene): Promise<void> {
    return this.runner.restart(() => {
      this.scene = scene;
      byId("watch").hidden = false;
      say("title", scene.title);
      say("story", scene.story);
      explainFigures(scene);
      this.view = new AnswerView(scene);
      this.budget.show(scene);
    });
  }

  async clear(): Promise<void> {
    byId("watch").hidden = true;
    this.budget.stop();
    await this.runner.stop();
    await this.nextBest.clear();
  }

  private setBudget(budget: number): void {
    this.scene &&= { ...this.scene, problem: { ...this.scene.problem, budget } as ProblemInput };
  }

  private async run(signal: AbortSignal): Promise<void> {
    const { scene } = this;
    if (!scene) return;
    say("verdict", "Solving…");
    say("solve-error", "");
    byId<HTMLButtonElement>("download").disabled = true;
    await this.nextBest.clear();
    const [seconds, threads] = ["seconds", "threads"].map((name) => field(this.form, name).valueAsNumber);
    const options = { timeLimitMs: 1000 * seconds, ...(threads !== 1 && { threads }) };
    showCode(scene.problem, scene.origin, options);
    try {
      const result = await solve(scene.problem, { ...options, signal, onProgress: this.follow(scene) });
      say("verdict", verdictOn(result, scene.problem));
      this.present(result);
      if (result.objective !== null) this.nextBest.startFrom(scene.problem, result);
    } catch (error) {
      say("verdict", "");
      say("solve-error", inWords(error));
      this.view?.list(undefined);
    }
  }

  private follow(scene: Scene): (progress: Progress) => void {
    const plot = scene.problem.type === "max-coverage" ? showFigures : followFigures(scene);
    let drawn: number | null = null;
    return (progress) => {
      plot(progress);
      if (progress.objective === drawn) return;
      drawn = progress.objective;
      this.view?.draw(progress.selected);
      this.view?.list(progress.selected);
    };
  }

  private present(result: Solved): void {
    const selected = result.objective === null ? undefined : result.selected;
    this.result = result;
    byId<HTMLButtonElement>("download").disabled = false;
    showFigures(result);
    this.view?.draw(selected ?? []);
    this.view?.list(selected, result.uncovered);
    this.budget.mark(result);
  }

  private download(): void {
    const href = URL.createObjectURL(
      new Blob([JSON.stringify({ version: 1, ...this.result })], { type: "application/json" }),
    );
    create("a", { href, download: "answer.json" }).click();
    URL.revokeObjectURL(href);
  }
}
