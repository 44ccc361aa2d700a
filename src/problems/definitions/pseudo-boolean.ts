// A linear objective, under constraints on two variables each or under linear ones.

import { call, type Call, indices, reals, rows } from "../../kernel/call.ts";
import { show, weightFault } from "../../support/errors.ts";
import { checkChoice, type Fields, isRecord } from "../../support/guards.ts";
import { inStretches, type Steps } from "../../support/steps.ts";
import { checkRows } from "../check-rows.ts";
import { forbiddenBy, listOfConstraints } from "../constraints.ts";
import type { Definition } from "../definition.ts";
import { Findings } from "../findings.ts";
import type { LinearProblem } from "../forms.ts";
import { type Labels, readLabels } from "../labels.ts";
import type { ClausesModel, LinearModel, State } from "../model.ts";
import { readRows } from "../read-rows.ts";
import { admitWeighted, impliedCount, isWeight, readWeights, WEIGHT_RULE } from "../weights.ts";

/** Undefined if some constraint is linear. */
function* readLiterals(constraints: ArrayLike<unknown>, variables: Labels): Steps<Int32Array | undefined> {
  const literals = new Int32Array(2 * constraints.length);
  let isLinear = false;
  yield* inStretches(constraints.length, (start, end) => {
    for (let i = start; i < end; i++) {
      const triple = constraints[i];
      isLinear = !Array.isArray(triple) && isRecord(triple);
      if (isLinear) return constraints.length;
      forbiddenBy(triple, i).forEach((value, side) => {
        literals[2 * i + side] = 2 * variables.admitFrom((triple as unknown[])[1 + side], "constraint", i) + value;
      });
    }
    return end;
  });
  return isLinear ? undefined : literals;
}

function* readPseudoBoolean(problem: Fields, firstIndex: number): Steps<ClausesModel | LinearModel> {
  const type = "pseudo-boolean";
  const sense =
    checkChoice(problem.sense, ["maximize", "minimize"], "sense", "invalid-problem") === "minimize" ? 1 : -1;
  const { offset = 0 } = problem;
  if (!isWeight(offset)) throw weightFault("offset", WEIGHT_RULE, offset);
  const constraints = listOfConstraints(problem.constraints);
  const variables = yield* readLabels(problem.variables ?? impliedCount(problem.weights), "variable", firstIndex);
  const literals = yield* readLiterals(constraints, variables);
  if (literals) {
    yield* admitWeighted(problem.weights, variables);
    const weights = yield* readWeights(problem, variables, firstIndex);
    return { shape: "clauses", type, sense, variables, weights, offset, literals };
  }
  const limits = yield* readRows(constraints, variables, firstIndex, admitWeighted(problem.weights, variables));
  const weights = yield* readWeights(problem, variables, firstIndex);
  return { shape: "linear", type, sense, variables, weights, offset, ...limits };
}

function checkClauses(model: ClausesModel, state: State, findings: Findings): Steps<void> {
  const { literals, variables } = model;
  const holds = (literal: number): boolean => state[literal >> 1] === (literal & 1);
  return findings.scan(literals.length, (start, end) => {
    for (let i = start; i < end; i += 2) {
      const a = literals[i];
      const b = literals[i + 1];
      if (!holds(a) || !holds(b)) continue;
      if (b & 1) {
        findings.addPair("conflict", model, a >> 1, b >> 1, "are both selected, against not-both");
      } else if (a & 1) {
        const labels = [variables.at(a >> 1), variables.at(b >> 1)];
        findings.add("conflict", labels, `${show(labels[0])} is selected and implies ${show(labels[1])}, which is not`);
      } else {
        findings.addPair("uncovered", model, a >> 1, b >> 1, "are both left out, against at-least-one");
      }
    }
  });
}

function encode(model: ClausesModel | LinearModel): Call {
  const { weights, sense } = model;
  if (model.shape === "linear") return call("linearJob", reals(weights), sense, rows(model, weights.length));
  return call("clausesJob", reals(weights), sense, indices(model.literals, 2 * weights.length));
}

export const PSEUDO_BOOLEAN: Definition<"pseudo-boolean", LinearProblem, ClausesModel | LinearModel> = {
  type: "pseudo-boolean",
  shape: "clauses",
  encoding: "clauses",
  isWritable: true,
  fields: () => ["sense", "offset", "constraints", "variables", "weights", "defaultWeight"],
  read: readPseudoBoolean,
  check: (model, state, findings) =>
    model.shape === "linear" ? checkRows(model, model, state, findings) : checkClauses(model, state, findings),
  encode,
};
