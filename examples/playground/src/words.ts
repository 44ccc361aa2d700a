// Numbers, lists and results, put into words.

import type { Label, ProblemInput, Solved } from "coverpack";
import { setsOf } from "./contents.ts";

export function inWords(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function formatNumber(value: number | null): string {
  return value === null ? "–" : value.toLocaleString("en", { maximumSignificantDigits: 8 });
}

export function counted(count: number, thing: string, things = `${thing}s`): string {
  return `${formatNumber(count)} ${count === 1 ? thing : things}`;
}

export function someOf(labels: readonly Label[], most = 6): string {
  const rest = labels.length > most ? ` and ${formatNumber(labels.length - most)} more` : "";
  return labels.slice(0, most).join(", ") + rest;
}

/** For an element that falls short even with everything picked. */
function whyShort(label: Label, problem: ProblemInput): string {
  if (!("sets" in problem)) return `too few picks reach ${label} for its demand`;
  const sets = setsOf(problem);
  if (problem.type === "hitting-set")
    return `the set ${label} holds ${sets.get(label)?.length ? "too few elements for its demand" : "no element"}`;
  const count = [...sets.values()].filter((members) => members.some((member) => `${member}` === `${label}`)).length;
  if (count === 0) return `no set holds ${label}`;
  return `only ${counted(count, "set holds", "sets hold")} ${label}, which is too few for its demand`;
}

function whyNoAnswer({ conflict, uncovered }: Solved, problem: ProblemInput): string {
  const parts = [...(conflict?.elements ?? []), ...(conflict?.constraints.map((name) => `constraint ${name}`) ?? [])];
  if (parts.length === 0) return "There is no answer.";
  if (parts.length === 1 && uncovered.includes(parts[0])) return `There is no answer: ${whyShort(parts[0], problem)}.`;
  return `There is no answer: ${someOf(parts, 10)} cannot be met${parts.length > 1 ? " together" : ""}.`;
}

export function verdictOn(result: Solved, problem: ProblemInput): string {
  const { status, stoppedBy, selected, uncovered, elapsedMs } = result;
  const time = elapsedMs < 1000 ? `${Math.ceil(elapsedMs)} ms` : `${(elapsedMs / 1000).toFixed(1)} s`;
  const picked = `${selected.length} picked${uncovered.length ? `, ${uncovered.length} left uncovered` : ""}`;
  if (status === "optimal") return `Proved optimal in ${time}: ${picked}.`;
  if (status === "infeasible") return whyNoAnswer(result, problem);
  if (status === "unknown") return `No answer was found in ${time}, though one may exist.`;
  return `${stoppedBy === "abort" ? "Stopped" : "Time was up"} after ${time}. The best so far has ${picked}, and is not proved.`;
}
