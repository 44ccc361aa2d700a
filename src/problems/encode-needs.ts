// Needs and limits, as the kernel's jobs take them.

import { type Argument, call, type Call, ints, reals, rows } from "../kernel/call.ts";
import { wholeRows } from "../kernel/whole-rows.ts";
import { newReals } from "../support/small-arrays.ts";
import { finishNow } from "../support/steps.ts";
import { type Model, type Needs, termsOf } from "./model.ts";
import { needsOf } from "./read-needs.ts";
import { coverageRow, stacked } from "./rows.ts";

/** `Polish` in assembly/encodings/demands/needs.ts. */
const POLISH = { cover: -1, partition: 0, packing: 1 };

/** What each variable adds to the kernel's cost. */
export function costsOf(model: Model): Float64Array {
  const [own] = termsOf(model);
  return model.sense > 0 ? own : own.map((term) => 0 - term);
}

export function limitRows({ limits, variables }: Model): Argument {
  return rows(limits ?? stacked([]), variables.count);
}

function elementsOf(needs: Needs): Call {
  const values = newReals(needs.values.length);
  let spare = 0;
  if (needs.coverage !== undefined) {
    const { columns, coefficients, lower } = finishNow(wholeRows(coverageRow(needs)));
    columns.forEach((element, i) => (spare += values[element] = coefficients[i]));
    spare = Math.max(0, spare - lower[0]);
  }
  return call("newElements", ints(needs.demands), ints(needs.capacities), reals(needs.penalties), reals(values), spare);
}

/** For a model that has elements. The weights of its plain job must be costs. */
export function limitedJob(model: Model, plain: Call): Call {
  const { needs = needsOf(model), holding = "cover" } = model;
  return call("limitedSetsJob", plain, limitRows(model), elementsOf(needs), POLISH[holding]);
}
