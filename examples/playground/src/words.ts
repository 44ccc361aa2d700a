// Numbers, lists and results, put into words.

import type { Label, Result } from "coverpack";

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

function whyNoAnswer({ conflict }: Result): string {
  const parts = [...(conflict?.elements ?? []), ...(conflict?.constraints.map((name) => `constraint ${name}`) ?? [])];
  if (parts.length === 0) return "There is no answer.";
  return `There is no answer: ${someOf(parts, 10)} cannot be met${parts.length > 1 ? " together" : ""}.`;
}

export function verdictOn(result: Result): string {
  const { status, stoppedBy, selected, uncovered, elapsedMs } = result;
  const time = elapsedMs < 1000 ? `${Math.ceil(elapsedMs)} ms` : `${(elapsedMs / 1000).toFixed(1)} s`;
  const picked = `${selected.length} picked${uncovered.length ? `, ${uncovered.length} left uncovered` : ""}`;
  if (status === "optimal") return `Proved optimal in ${time}: ${picked}.`;
  if (status === "infeasible") return whyNoAnswer(result);
  if (status === "unknown") return `No answer was found in ${time}, though one may exist.`;
  return `${stoppedBy === "abort" ? "Stopped" : "Time was up"} after ${time}. The best so far has ${picked}, and is not proved.`;
}
