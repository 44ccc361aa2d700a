import type { Program } from "./program.ts";

const CONSTRAINTS = { "<=": "atMostOne", ">=": "boolOr", "=": "exactlyOne" } as const;

/** The program as a `CpModelProto`, with its objective turned into a cost. */
export function cpSatModel({ sense, weights, rows, relation, fixed }: Program): object {
  const coeffs = Array.from(weights, (weight) => sense * weight);
  const vars = [...coeffs.keys()];
  return {
    variables: vars.map((v) => ({ domain: [fixed?.get(v) ?? 0, fixed?.get(v) ?? 1] })),
    constraints: rows.map((literals) => ({ [CONSTRAINTS[relation]]: { literals } })),
    [coeffs.every(Number.isSafeInteger) ? "objective" : "floatingPointObjective"]: { vars, coeffs },
  };
}
