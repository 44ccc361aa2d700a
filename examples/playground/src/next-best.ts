// Stepping through the answers after the best.

import { enumerate, type Label, type ProblemInput, type Solved } from "coverpack";
import { byId, say } from "./page.ts";
import { StartStop } from "./start-stop.ts";
import { formatNumber, inWords, someOf } from "./words.ts";

const BATCH = 8;
const MS_A_BATCH = 2500;

function without(labels: readonly Label[], others: readonly Label[]): Label[] {
  const known = new Set(others);
  return labels.filter((label) => !known.has(label));
}

const isSame = (a: Solved, b: Solved): boolean =>
  a.selected.length === b.selected.length && without(a.selected, b.selected).length === 0;

function describe(answer: Solved, place: number, first: Solved): string {
  if (place === 0) return "Answer 1.";
  const changes = [
    ["drops", without(first.selected, answer.selected)] as const,
    ["adds", without(answer.selected, first.selected)] as const,
  ].flatMap(([verb, labels]) => (labels.length > 0 ? `${verb} ${someOf(labels, 3)}` : []));
  const rank = answer.objective === first.objective ? ", as good as the first" : "";
  const doubt = answer.stoppedBy === "proof" ? "" : " Its place in the order is not proved.";
  return `Answer ${place + 1} has ${formatNumber(answer.objective)}${rank}. It ${changes.join("; it ")}.${doubt}`;
}

export class NextBest {
  private problem: ProblemInput | undefined;
  private answers: Solved[] = [];
  private place = 0;
  private readonly runner = new StartStop(byId("next"), (signal) => this.findMore(signal));

  constructor(private readonly onAnswer: (answer: Solved) => void) {
    byId("previous").onclick = (): void => void this.runner.stop().then(() => this.goTo(Math.max(0, this.place - 1)));
    byId("next").onclick = (): void =>
      this.place + 1 < this.answers.length ? this.goTo(this.place + 1) : this.runner.toggle();
  }

  startFrom(problem: ProblemInput, best: Solved): void {
    [this.problem, this.answers, this.place] = [problem, [best], 0];
    this.enable(true);
  }

  async clear(): Promise<void> {
    this.enable(false);
    await this.runner.stop();
    say("step", "");
  }

  private enable(isEnabled: boolean): void {
    byId<HTMLButtonElement>("next").disabled = byId<HTMLButtonElement>("previous").disabled = !isEnabled;
  }

  private goTo(place: number): void {
    this.place = place;
    this.onAnswer(this.answers[place]);
    say("step", describe(this.answers[place], place, this.answers[0]));
  }

  /** Several at a time, as only a list with an end is put in order where there are no proofs. */
  private async findMore(signal: AbortSignal): Promise<void> {
    if (!this.problem) return;
    const known = this.answers.length;
    const options = { count: known + BATCH, timeLimitMs: MS_A_BATCH, initial: this.answers[0].selected, signal };
    say("step", "Looking for the next-best answers…");
    try {
      const list = enumerate(this.problem, options);
      for await (const answer of list)
        if (!signal.aborted && !this.answers.some((other) => isSame(other, answer))) this.answers.push(answer);
      if (signal.aborted) say("step", "Stopped.");
      else if (this.answers.length > known) this.goTo(known);
      else say("step", list.complete ? "There is no other answer." : "No other answer was found.");
    } catch (error) {
      say("step", inWords(error));
    }
  }
}
