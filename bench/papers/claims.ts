import { mean } from "../../src/support/statistics.ts";
import { marginOf, type Sample } from "./samples.ts";
import { cell, type ResultsTable } from "./tables.ts";

export interface Claim {
  readonly method: string;
  readonly statement: string;
  /** A figure for which higher or lower is better, or a lead of one thing over another. */
  readonly kind: "higher" | "lower" | "lead";
  /** NaN for a lead to which the paper puts no figure. */
  readonly paper: number;
  readonly digits: number;
  /** Under the paper's protocol. */
  readonly ours: Sample;
  readonly defaults?: Sample;
  readonly control?: Sample;
}

export type Column = "ours" | "defaults" | "control";

/** A claim's samples: under the paper's protocol, the defaults and the control. */
export function columnsOf(sampleOf: (column: Column) => Sample): Record<Column, Sample> {
  return { ours: sampleOf("ours"), defaults: sampleOf("defaults"), control: sampleOf("control") };
}

/** The rule that docs/papers.md states. */
export function reproduces({ kind, paper, ours }: Pick<Claim, "kind" | "paper" | "ours">): boolean {
  const [centre, margin] = [mean(ours), marginOf(ours)];
  if (kind === "lead") return centre > margin;
  return kind === "higher" ? centre + margin >= paper : centre - margin <= paper;
}

export function verdictOf(claim: Pick<Claim, "kind" | "paper" | "ours">): string {
  return reproduces(claim) ? "reproduces" : "**does not**";
}

export function claimsTable(claims: readonly Claim[]): ResultsTable {
  return {
    caption: `The verdict is "reproduces" in ${claims.filter(reproduces).length} of these ${claims.length} rows.`,
    headings: ["method", "claim", "paper", "ours", "verdict", "defaults", "control"],
    rows: claims.map((claim) => {
      const { method, statement, paper, digits, ours, defaults, control } = claim;
      return [
        `\`${method}\``,
        statement,
        cell(paper, digits),
        `${cell(ours, digits)} ± ${cell(marginOf(ours), digits)}`,
        verdictOf(claim),
        ...[defaults, control].map((sample) => (sample ? cell(sample, digits) : "")),
      ];
    }),
  };
}
