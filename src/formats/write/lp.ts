// The plain 0/1 model in CPLEX's LP format.

import type { Model } from "../../problems/model.ts";
import { OFFSET } from "../linear/program.ts";
import type { Text } from "./numbered.ts";
import { costsOf, nameOf, rowsOf } from "./program.ts";

/** Readers limit the length of a line. */
const TERMS_PER_LINE = 8;

function* wrapped(terms: readonly string[]): Text {
  for (const [i, term] of terms.entries()) yield `${(i + 1) % TERMS_PER_LINE === 0 ? "\n" : ""} ${term}`;
}

function signed(value: number): string {
  return `${value < 0 ? "-" : "+"} ${Math.abs(value)}`;
}

export function* lp(model: Model): Text {
  const [costs, offset] = [costsOf(model), model.offset];
  const names = costs.map((_, i) => nameOf(model, i + 1));
  yield `\\ ${model.type}\n${model.sense > 0 ? "Minimize" : "Maximize"}\n obj:`;
  yield* wrapped(costs.map((cost, i) => `${signed(cost)} ${names[i]}`));
  // GLPK refuses a bare constant, and CBC can lose it.
  if (offset !== 0) yield `\n ${signed(offset)} ${OFFSET}`;
  yield "\nSubject To\n";
  let count = 0;
  for (const { columns, coefficients, relation, bound } of rowsOf(model)) {
    const terms = columns.map((column, i) => `${coefficients ? signed(coefficients[i]) : "+"} ${names[column - 1]}`);
    yield ` c${++count}:${[...wrapped(terms)].join("")} ${relation} ${bound}\n`;
  }
  if (offset !== 0) yield `Bounds\n ${OFFSET} = 1\n`;
  yield "Binary\n";
  yield* wrapped(names);
  yield "\nEnd\n";
}
