// `coverpack solve --solutions`: several answers, as text and as files.

import { enumerate } from "../enumerate.ts";
import type { EnumerateOptions, ListEnd } from "../enumeration/types.ts";
import { forExcel, SOLUTION_VERSION, type SolutionFormat } from "../formats/solution.ts";
import { csvLine, jsonOf } from "../formats/write/labelled.ts";
import type { Model } from "../problems/model.ts";
import type { ProblemInput } from "../problems/types.ts";
import type { Result } from "../solving/types.ts";
import { CoverpackError } from "../support/errors.ts";
import { answerRows, formatRows, STOPS, type Terms } from "./display.ts";

export interface Solutions extends ListEnd {
  readonly solutions: readonly Result[];
}

export async function listSolutions(problem: ProblemInput, options: EnumerateOptions): Promise<Solutions> {
  const solutions: Result[] = [];
  const list = enumerate(problem, options);
  for await (const result of list) solutions.push(result);
  return { complete: list.complete, stoppedBy: list.stoppedBy, solutions };
}

export function checkHoldsSeveral(format: SolutionFormat): void {
  if (format !== "json" && format !== "csv")
    throw new CoverpackError("invalid-option", `${format} holds one answer; json and csv can hold --solutions`);
}

export function writeSolutions(list: Solutions, { variables, weights }: Model, format: SolutionFormat): string {
  if (format === "json") return `${jsonOf({ version: SOLUTION_VERSION, ...list })}\n`;
  const lines = list.solutions.flatMap(({ selected }, i) =>
    selected.length === 0
      ? csvLine(i + 1, "", "")
      : selected.map((label) => csvLine(i + 1, label, weights[variables.exactIndex(label)])),
  );
  return forExcel(`solution,label,weight\n${lines.join("")}`);
}

export function summaryOfAll({ solutions, complete, stoppedBy = "abort" }: Solutions, terms: Terms): string {
  const answers = solutions.map((result, i) => formatRows({ answer: String(i + 1), ...answerRows(result, terms) }));
  const ending = complete
    ? "there are no others"
    : stoppedBy === "count"
      ? "there may be more"
      : `${STOPS[stoppedBy]}, so there may be more`;
  return [...answers, formatRows({ listed: `${solutions.length}; ${ending}` })].join("\n");
}
