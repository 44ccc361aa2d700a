// Why one element cannot be covered, whatever is picked.

import { countsOf } from "../problems/counts.ts";
import type { Label } from "../problems/forms.ts";
import { PLURALS } from "../problems/labels.ts";
import { coveredOf } from "../problems/model.ts";
import { modelOf } from "../problems/read.ts";
import type { ProblemInput } from "../problems/types.ts";
import { finishNow } from "../support/steps.ts";

/** `name` is the label as it is to be shown. */
export function shortfallOf(problem: ProblemInput, label: Label, name: string): string | undefined {
  const model = modelOf(problem);
  if (model.shape !== "sets" && model.shape !== "graph") return undefined;
  const element = coveredOf(model).exactIndex(label);
  const count = finishNow(countsOf(model, new Uint8Array(model.variables.count).fill(1)))[element];
  const demand = model.needs?.demands[element] ?? 1;
  const { noun } = model.variables;
  const some = count === 0 ? `no ${noun}` : `only ${count} ${count === 1 ? noun : PLURALS[noun]}`;
  const verb = `${model.shape === "graph" ? "dominate" : "hold"}${count > 1 ? "" : "s"}`;
  const fact = model.type === "hitting-set" ? `the set ${name} holds ${some}` : `${some} ${verb} ${name}`;
  return count === 0 ? fact : `${fact}, but its demand is ${demand}`;
}
