// Every method beside `greedy` and `auto`, with the same work, on public instances.

import { CoverpackError, type Method, type Problem, solveSync } from "../../src/index.ts";
import { METHOD_NAMES } from "../../src/methods/table.ts";
import type { Context } from "./context.ts";
import type { Report } from "./report.ts";

export const PUBLIC_INSTANCES = [
  ...["brock200_2", "C500.9", "C250.9-w", "frb30-15-1", "4elt", "pb_500rnd0100"],
  ...["scp41", "scpcyc08", "scpclr12", "stn135", "sppnw41", "sppnw42"],
];

const WORK_LIMIT = 3e8;

function outcomeOf(problem: Problem, method: Method, workLimit: number, best: number | undefined): string {
  try {
    // Runs after one that reaches the best known value would only take time.
    const { objective } = solveSync(problem, { method, workLimit, target: best });
    if (objective === null) return "none found";
    if (best === undefined || objective === best) return String(objective);
    const excess = (100 * (objective - best)) / best;
    return `${objective} (${excess > 0 ? "+" : ""}${excess.toFixed(1)}%)`;
  } catch (error) {
    if (error instanceof CoverpackError && error.code === "unsupported-method") return "";
    if (error instanceof CoverpackError && error.code === "too-large") return "too large";
    throw error;
  }
}

export function publicTable(context: Context, report: Report): void {
  const workLimit = Math.round(context.share * WORK_LIMIT);
  const rows = PUBLIC_INSTANCES.flatMap((name) => {
    const entry = context.entry(name);
    if (!entry) {
      console.log(`${name} is left out: give a folder whose index.tsv lists it.`);
      return [];
    }
    const problem = entry.load();
    const outcomes = METHOD_NAMES.map((method) => outcomeOf(problem, method, workLimit, entry.best));
    return [[name, problem.type, String(entry.best ?? "-"), ...outcomes]];
  });
  report.add("public", {
    caption: `The objective within ${(workLimit / 1e6).toLocaleString("en")} million ticks and, in brackets, its distance from the best known.`,
    headings: ["instance", "type", "best known", ...METHOD_NAMES.map((method) => `\`${method}\``)],
    rows,
  });
}
