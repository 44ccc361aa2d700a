import { writeFileSync } from "node:fs";
import { median } from "../../src/support/statistics.ts";
import { Table } from "../support/table.ts";
import type { Flags } from "./flags.ts";
import { type Heat, type Outcome, showSeconds, showValue } from "./outcome.ts";
import { ratioIn, summarise } from "./summary.ts";

function cellsOf(outcome: Outcome | undefined): string[] {
  if (!outcome) return ["", "", ""];
  return [showValue(outcome.value), outcome.proved ? "yes" : "no", showSeconds(outcome.seconds)];
}

function printList(title: string, lines: readonly string[]): void {
  console.log([`${title}: ${lines.length}`, ...lines].join("\n- "));
}

const showRatio = (ratio: number | null | undefined): string => ratio?.toFixed(2) ?? "-";

/** Prints a race to proofs as it goes, and keeps the file of `--json` up to date. */
export class Scoreboard {
  private readonly heats: Heat[] = [];
  private readonly table: Table;

  constructor(
    private readonly solvers: readonly string[],
    private readonly flags: Flags,
  ) {
    this.save();
    console.log(`Runs of ${flags.timeLimit} s. The ratio is the quickest peer's time to a proof over coverpack's.\n`);
    const columns = solvers.flatMap((name): [string, number][] => [
      [name, 14],
      ["proved", 0],
      ["s", 6],
    ]);
    if (flags.variants) columns.push(["their ms to value", 0], ["our ms", 0]);
    this.table = new Table([["instance", 15], ["seed", 0], ...columns, ["ratio", 7]]);
  }

  add(heat: Heat): void {
    this.heats.push(heat);
    const cells = this.solvers.flatMap((name) => cellsOf(heat.outcomes.find(({ solver }) => solver === name)));
    if (this.flags.variants)
      cells.push(...[heat.toValue?.theirs, heat.toValue?.own].map((ms) => ms?.toFixed(1) ?? "-"));
    this.table.row(`${heat.family}/${heat.name}`, heat.seed, ...cells, showRatio(ratioIn(heat)));
    for (const error of heat.errors) console.error(`Error: ${error}`);
    if (heat.errors.length > 0) process.exitCode = 1;
    this.save();
  }

  finish(): void {
    const { instances, provedBy, comparison, errors } = summarise(this.heats);
    const counts = Object.entries(provedBy).map(([solver, count]) => `${solver} ${count}`);
    console.log(`\nProved, of ${instances}: ${counts.join(", ")}.`);
    if (comparison) {
      console.log(`Proved by a peer: ${comparison.provedByAPeer}. By coverpack alone: ${comparison.provedOnlyByUs}.`);
      console.log(
        `Median ratio: ${showRatio(comparison.medianRatio)} over all that a peer proves, a miss counting as 0;`,
        `${showRatio(comparison.medianRatioWhereBothProve)} where both prove.`,
      );
      const ratios = this.heats.flatMap(({ toValue }) => (toValue ? toValue.theirs / toValue.own : []));
      if (ratios.length > 0)
        console.log(
          `Time to the peers' best value, over coverpack's: median ${showRatio(median(ratios))}, least ${showRatio(Math.min(...ratios))}.`,
        );
      printList("Proved by a peer and not by coverpack", comparison.provedOnlyByAPeer);
      printList("Worse values", comparison.worseValues);
      printList("Slower proofs", comparison.slowerProofs);
    }
    printList("Errors", errors);
  }

  private save(): void {
    const { json, timeLimit } = this.flags;
    if (!json) return;
    writeFileSync(
      json,
      `${JSON.stringify({ timeLimit, heats: this.heats, summary: summarise(this.heats) }, null, 2)}\n`,
    );
  }
}
