// Values that do not come from the method under test.

import loadHighs from "highs";
import { type Label, type Problem, verify } from "../../src/index.ts";
import { highsModel } from "../peers/highs-model.ts";
import { instanceOf } from "../support/instances.ts";

const highs = await loadHighs();

/** From an independent solver. Weights must be whole. */
export function optimumOf(problem: Problem): number {
  const { model } = instanceOf(problem);
  const program = highs.createModel(highsModel(model));
  program.options.set({ output_flag: false, mip_rel_gap: 0 });
  program.run();
  if (program.getModelStatus() !== highs.constants.modelStatus.optimal) throw new Error("HiGHS found no optimum");
  const optimum = Math.round(model.sense * program.getObjectiveValue());
  program.dispose();
  return optimum;
}

/** A baseline's objective, once its answer has been checked. */
export function valueOf(problem: Problem, selected: readonly Label[]): number {
  const { feasible, objective, violations } = verify(problem, selected);
  if (!feasible) throw new Error(`a baseline gave a wrong answer: ${violations[0].message}`);
  return objective;
}
