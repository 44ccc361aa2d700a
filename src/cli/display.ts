// Results as text for people.

import type { Label } from "../problems/forms.ts";
import { PLURALS } from "../problems/labels.ts";
import { coveredOf, type Model } from "../problems/model.ts";
import { totalOf } from "../problems/total.ts";
import type { ProblemInput } from "../problems/types.ts";
import type { Conflict, Progress, Result, StopReason } from "../solving/types.ts";
import { printable, quote } from "../support/errors.ts";
import { shortfallOf } from "./shortfall.ts";

const MOST_LABELS_SHOWN = 20;

export const STOPS: Readonly<Record<StopReason, string>> = {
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

function listOf(labels: readonly Label[]): string {
  const shown = labels
    .slice(0, MOST_LABELS_SHOWN)
    .map((label) => (typeof label === "number" || /^[\p{L}\p{N}_./:-]+$/u.test(label) ? label : quote(label)));
  const more = labels.length > MOST_LABELS_SHOWN ? ", … (--json or --output gives all)" : "";
  return shown.join(", ") + more;
}

function formatLabels(labels: readonly Label[]): string {
  return labels.length === 0 ? "none" : `${labels.length}: ${listOf(labels)}`;
}

/** What a summary needs to know of the problem, to speak in its terms. */
export interface Terms {
  readonly problem: ProblemInput;
  /** Only if it has needs or limits. */
  readonly model?: Model | undefined;
  readonly budget?: number | undefined;
}

type Rows = Readonly<Record<string, string | undefined>>;

function formatCovered({ uncovered }: Result, model: Model): string | undefined {
  if (!model.needs || model.needs.penalties.every((penalty) => penalty === Infinity)) return undefined;
  const { values, totalValue } = model.needs;
  const elements = coveredOf(model);
  const isCovered = new Uint8Array(elements.count).fill(1);
  for (const label of uncovered) isCovered[elements.exactIndex(label)] = 0;
  const value = totalOf(values, isCovered);
  // Rounded down, so that 100% means all.
  const share = `${value < totalValue ? Math.floor((1000 * value) / totalValue + 1e-9) / 10 : 100}%`;
  const counted = `${elements.count - uncovered.length} of ${elements.count} ${PLURALS[elements.noun]}`;
  if (values.every((each) => each === 1)) return `${share}: ${counted}`;
  return `${share} of the value (${formatNumber(value)} of ${formatNumber(totalValue)}): ${counted}`;
}

function formatConflict(
  { elements, constraints, minimal }: Conflict,
  uncoverable: readonly Label[],
  problem: ProblemInput,
): string | undefined {
  if (elements.length === 1 && constraints.length === 0 && uncoverable.includes(elements[0]))
    return shortfallOf(problem, elements[0], listOf(elements));
  const parts = [
    elements.length > 0 && `${elements.length > 1 ? "elements" : "element"} ${listOf(elements)}`,
    constraints.length > 0 && `${constraints.length > 1 ? "constraints" : "constraint"} ${listOf(constraints)}`,
  ].filter(Boolean);
  if (parts.length === 0) return "what is forced in or out";
  const isOne = elements.length + constraints.length === 1;
  return `${parts.join(" and ")} cannot ${isOne ? "be met" : "all be met"}${minimal ? "" : " (fewer might do)"}`;
}

export function answerRows(result: Result, { problem, model, budget }: Terms): Rows {
  const { status, objective, uncovered, cost, conflict } = result;
  const isCostNews = typeof cost === "number" && model && (cost !== objective || budget !== undefined);
  return {
    status,
    objective: objective === null ? undefined : formatNumber(objective),
    bound: status === "optimal" ? undefined : formatBound(result),
    selected: status === "infeasible" ? undefined : formatLabels(result.selected),
    cost: isCostNews
      ? formatNumber(cost) +
        (budget === undefined || budget === Infinity ? "" : ` of a budget of ${formatNumber(budget)}`)
      : undefined,
    covered: model && objective !== null ? formatCovered(result, model) : undefined,
    uncovered: uncovered.length > 0 ? formatLabels(uncovered) : undefined,
    conflict: conflict && formatConflict(conflict, uncovered, problem),
  };
}

export function formatRows(rows: Rows): string {
  return Object.entries(rows)
    .map(([name, value]) => (value === undefined ? "" : `${name.padEnd(10)} ${value}\n`))
    .join("");
}

export function summary(result: Result, terms: Terms): string {
  const { timeToBestMs } = result;
  const foundAfter = timeToBestMs === null ? "" : `, best after ${formatTime(timeToBestMs)}`;
  const search = `${result.method}, ${result.outOfMemory ? "ran out of memory" : STOPS[result.stoppedBy]} in ${formatTime(result.elapsedMs)}${foundAfter}`;
  return formatRows({ ...answerRows(result, terms), search });
}

export function progressLine(progress: Progress): string {
  const best = progress.objective === null ? "no answer yet" : `best ${formatNumber(progress.objective)}`;
  const bound = formatBound(progress);
  return [`${(progress.elapsedMs / 1000).toFixed(1)} s`, best, bound && `bound ${bound}`, "Ctrl-C stops"]
    .filter(Boolean)
    .join("   ");
}
