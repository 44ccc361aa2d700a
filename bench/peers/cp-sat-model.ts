import type { Program, Sum } from "./program.ts";

const CONSTRAINTS = { "<=": "atMostOne", ">=": "boolOr", "=": "exactlyOne" } as const;

const FAR = 1e12;

function linear({ columns, coefficients, relation, bound }: Sum): object {
  const domain = [relation === "<=" ? -FAR : bound, relation === ">=" ? FAR : bound];
  return { linear: { vars: columns, coeffs: coefficients, domain } };
}

/** The program as a `CpModelProto`, with its objective turned into a cost. */
export function cpSatModel({ sense, weights, rows, relation, sums = [], fixed }: Program): object {
  const coeffs = Array.from(weights, (weight) => sense * weight);
  const vars = [...coeffs.keys()];
  return {
    variables: vars.map((v) => ({ domain: [fixed?.get(v) ?? 0, fixed?.get(v) ?? 1] })),
    constraints: [...rows.map((literals) => ({ [CONSTRAINTS[relation]]: { literals } })), ...sums.map(linear)],
    [coeffs.every(Number.isSafeInteger) ? "objective" : "floatingPointObjective"]: { vars, coeffs },
  };
}
