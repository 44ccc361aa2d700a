import { mean } from "../../src/support/statistics.ts";

export interface ResultsTable {
  readonly caption: string;
  readonly headings: readonly string[];
  readonly rows: readonly (readonly string[])[];
}

/** The mean of our values, and the paper's figure in brackets. */
export function cell(ours: number | readonly number[], digits: number, paper?: number): string {
  const figure = typeof ours === "number" ? ours : mean(ours);
  // Through a number again, so that a tiny negative figure is not written as -0.0.
  const text = Number.isFinite(figure) ? Number(figure.toFixed(digits)).toFixed(digits) : "-";
  return paper === undefined || Number.isNaN(paper) ? text : `${text} (${paper})`;
}

export function markdownOf({ caption, headings, rows }: ResultsTable): string {
  const widths = headings.map((heading, i) => Math.max(3, heading.length, ...rows.map((row) => row[i]?.length ?? 0)));
  const lines = [headings, widths.map((width) => "-".repeat(width)), ...rows].map(
    (row) => `| ${widths.map((width, i) => (row[i] ?? "").padEnd(width)).join(" | ")} |`,
  );
  return [caption, "", ...lines].join("\n");
}
