// The plain 0/1 model in OPB, which has only whole numbers, and only >= and =.

import type { Model } from "../../problems/model.ts";
import { invalidOption } from "../../support/errors.ts";
import type { Text } from "./numbered.ts";
import { costsOf, rowsOf } from "./program.ts";

function checkIsWhole(value: number): void {
  if (!Number.isInteger(value))
    throw invalidOption(`opb cannot hold the number ${value}, as it is not whole; lp and mps can`);
}

const term = (value: number, literal: string): string => `${value < 0 ? "" : "+"}${BigInt(value)} ${literal} `;

export function* opb(model: Model): Text {
  const [costs, offset] = [costsOf(model), model.offset];
  let count = 0;
  [...costs, offset].forEach(checkIsWhole);
  for (const { coefficients = [], bound } of rowsOf(model)) {
    [...coefficients, bound].forEach(checkIsWhole);
    count++;
  }
  yield `* #variable= ${costs.length} #constraint= ${count}\n${model.sense > 0 ? "min" : "max"}: `;
  // The format has no constant, but one of a variable and its negation always holds.
  if (offset !== 0) yield term(offset, "x1") + term(offset, "~x1");
  for (const [i, cost] of costs.entries()) yield term(cost, `x${i + 1}`);
  yield ";\n";
  for (const { columns, coefficients, relation, bound } of rowsOf(model)) {
    const sign = relation === "<=" ? -1 : 1;
    const terms = columns.map((column, i) => term(sign * (coefficients?.[i] ?? 1), `x${column}`));
    yield `${terms.join("")}${relation === "=" ? "=" : ">="} ${BigInt(sign * bound)} ;\n`;
  }
}
