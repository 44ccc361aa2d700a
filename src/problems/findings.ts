// What the checker has found wrong.

import { show } from "../support/errors.ts";
import { inStretches, NUMBERS_PER_STEP, type Steps } from "../support/steps.ts";
import type { Label } from "./forms.ts";
import type { Model } from "./model.ts";

/** One broken constraint. */
export interface Violation {
  /**
   * `uncovered`: an edge, element, set or vertex is not covered, or a sum is too small.
   * `conflict`: two picks do not go together, or a sum is too large.
   */
  readonly kind: "uncovered" | "conflict";
  /** What is not covered (for an edge, its two ends), or the two picks. For a sum, up to 100 variables whose change would help. */
  readonly labels: readonly Label[];
  readonly message: string;
}

export class Findings {
  uncovered: Label[] = [];
  /** By message, as a repeated edge counts once. */
  readonly violations = new Map<string, Violation>();

  constructor(readonly most: number) {}

  get full(): boolean {
    return this.violations.size >= this.most;
  }

  /** Calls `work` on stretches of [0, count), until enough is found. */
  scan(count: number, work: (start: number, end: number) => void): Steps<void> {
    return inStretches(count, (start, end) => (this.full ? count : work(start, end)), NUMBERS_PER_STEP);
  }

  add(kind: Violation["kind"], labels: Label[], message: string): void {
    if (!this.full) this.violations.set(message, { kind, labels, message });
  }

  addPair(kind: Violation["kind"], { variables }: Model, u: number, v: number, fault: string): void {
    if (this.full) return;
    const labels = [variables.at(Math.min(u, v)), variables.at(Math.max(u, v))];
    this.add(kind, labels, `${show(labels[0])} and ${show(labels[1])} ${fault}`);
  }

  addUncovered(labels: Label[], noun: string, fault: string): void {
    this.uncovered = labels;
    for (const label of labels.slice(0, this.most)) this.add("uncovered", [label], `${noun} ${show(label)} ${fault}`);
  }
}
