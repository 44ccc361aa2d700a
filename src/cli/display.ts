// Results as text for people.

import { printable, quote } from "../support/errors.ts";
import type { Label } from "../problems/types.ts";
import type { Progress, Result, StopReason } from "../solving/types.ts";

const MOST_LABELS_SHOWN = 20;

const STOPS: Readonly<Record<StopReason, string>> = {
  proof: "proved",
  completion: "ended by itself",
  target: "reached the target",
  "time-limit": "reached the time limit",
  "work-limit": "reached the work limit",
  abort: "interrupted",
};

/** A warning or an error, on standard error. */
export function complain(message: string): void {
  process.stderr.write(`coverpack: ${printable(message)}\n`);
}

/** Without the noise in the last digits of a sum of fractions. */
export function formatNumber(value: number): string {
  return String(Number.isInteger(value) ? value : Number(value.toPrecision(14)));
}

function formatTime(milliseconds: number): string {
  return milliseconds < 1000 ? `${Math.ceil(milliseconds)} ms` : `${(milliseconds / 1000).toFixed(1)} s`;
}

function formatBound({ bound, gap }: Progress): string | undefined {
  if (bound === null) return undefined;
  return formatNumber(bound) + (gap ? ` (gap ${Number((100 * gap).toPrecision(3))}%)` : "");
}

function formatLabels(labels: readonly Label[]): string {
  const shown = labels
    .slice(0, MOST_LABELS_SHOWN)
    .map((label) => (typeof label === "number" || /^[\p{L}\p{N}_./:-]+$/u.test(label) ? label : quote(label)));
  const more = labels.length > MOST_LABELS_SHOWN ? ", … (--json or --output gives all)" : "";
  return labels.length === 0 ? "none" : `${labels.length}: ${shown.join(", ")}${more}`;
}

export function summary(result: Result): string {
  const { status, objective, uncovered, timeToBestMs } = result;
  const foundAfter = timeToBestMs === null ? "" : `, best after ${formatTime(timeToBestMs)}`;
  const rows = {
    status,
    objective: objective === null ? undefined : formatNumber(objective),
    bound: status === "optimal" ? undefined : formatBound(result),
    selected: status === "infeasible" ? undefined : formatLabels(result.selected),
    uncovered: uncovered.length > 0 ? formatLabels(uncovered) : undefined,
    search: `${result.method}, ${STOPS[result.stoppedBy]} in ${formatTime(result.elapsedMs)}${foundAfter}`,
  };
  return Object.entries(rows)
    .map(([name, value]) => (value === undefined ? "" : `${name.padEnd(10)} ${value}\n`))
    .join("");
}

export function progressLine(progress: Progress): string {
  const best = progress.objective === null ? "no answer yet" : `best ${formatNumber(progress.objective)}`;
  const bound = formatBound(progress);
  return [`${(progress.elapsedMs / 1000).toFixed(1)} s`, best, bound && `bound ${bound}`, "Ctrl-C stops"]
    .filter(Boolean)
    .join("   ");
}
