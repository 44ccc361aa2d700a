// One solve, drawn as it goes.

import { type Progress, type Result, solve } from "coverpack";
import { chartIn, timePlot } from "./charts.ts";
import { byId, create, field, formatNumber, inWords, say, StartStop } from "./page.ts";
import type { Scene } from "./scene.ts";

const MOST_LISTED = 2000;
const NOTHING: Progress = { selected: [], objective: null, bound: null, gap: null, work: 0, elapsedMs: 0 };

function verdictOn({ status, stoppedBy, selected, uncovered, conflict, elapsedMs }: Result): string {
  const time = `${(elapsedMs / 1000).toFixed(2)} s`;
  const picked = `${selected.length} picked${uncovered.length ? `, ${uncovered.length} left uncovered` : ""}`;
  if (status === "optimal") return `Proved optimal in ${time}: ${picked}.`;
  if (status === "infeasible") {
    const parts = [...(conflict?.elements ?? []), ...(conflict?.constraints.map((name) => `constraint ${name}`) ?? [])];
    return `There is no answer${parts.length ? `: ${parts.slice(0, 10).join(", ")}${parts.length > 10 ? ", …" : ""} cannot be met${parts.length > 1 ? " together" : ""}` : ""}.`;
  }
  if (status === "unknown") return `No answer was found in ${time}, though one may exist.`;
  return `${stoppedBy === "abort" ? "Stopped" : "Time was up"} after ${time}. The best so far has ${picked}.`;
}

export class Watch {
  private scene: Scene | undefined;
  private result: Result | undefined;
  private drawnObjective: number | null | undefined;
  private lines: Record<"objective" | "bound", [number, number][]> = { objective: [], bound: [] };
  private readonly form = byId<HTMLFormElement>("solve");
  private readonly runner = new StartStop(byId("start"), (signal) => this.run(signal));

  constructor() {
    this.form.onsubmit = (event): void => {
      event.preventDefault();
      this.runner.toggle();
    };
    byId("download").onclick = (): void => this.download();
  }

  async show(scene: Scene): Promise<void> {
    await this.runner.stop();
    this.scene = scene;
    say("title", scene.title);
    say("story", scene.story);
    this.reset("");
  }

  private reset(verdict: string): void {
    this.lines = { objective: [], bound: [] };
    this.drawnObjective = undefined;
    this.finish(undefined, verdict);
    say("solve-error", "");
    this.draw(NOTHING);
  }

  private finish(result: Result | undefined, verdict: string): void {
    this.result = result;
    byId<HTMLButtonElement>("download").disabled = !result;
    say("verdict", verdict);
    say("picked", result ? result.selected.slice(0, MOST_LISTED).join(", ") : "");
  }

  private async run(signal: AbortSignal): Promise<void> {
    if (!this.scene) return;
    this.reset("Solving…");
    const [seconds, threads] = ["seconds", "threads"].map((name) => field(this.form, name).valueAsNumber);
    try {
      const result = await solve(this.scene.problem, {
        timeLimitMs: 1000 * seconds,
        threads,
        signal,
        onProgress: (progress) => this.draw(progress),
      });
      this.finish(result, verdictOn(result));
    } catch (error) {
      this.finish(undefined, "");
      say("solve-error", inWords(error));
    }
  }

  private draw({ selected, objective, bound, gap, elapsedMs }: Progress): void {
    say("objective", formatNumber(objective));
    say("bound", formatNumber(bound));
    say("gap", gap === null ? "–" : `${(100 * gap).toFixed(1)}%`);
    if (objective !== null) this.lines.objective.push([elapsedMs / 1000, objective]);
    if (bound !== null) this.lines.bound.push([elapsedMs / 1000, bound]);
    chartIn("plot").setOption(timePlot(this.lines));
    if (this.scene && objective !== this.drawnObjective)
      chartIn("picture").setOption(this.scene.draw(new Set(selected)), true);
    this.drawnObjective = objective;
  }

  private download(): void {
    const href = URL.createObjectURL(
      new Blob([JSON.stringify({ version: 1, ...this.result })], { type: "application/json" }),
    );
    create("a", { href, download: "answer.json" }).click();
    URL.revokeObjectURL(href);
  }
}
