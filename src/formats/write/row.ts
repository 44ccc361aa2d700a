export type Relation = "<=" | ">=" | "=";

export interface Row {
  /** Numbered from 1, and never none. */
  readonly columns: readonly number[];
  /** Default: all 1. */
  readonly coefficients?: readonly number[] | undefined;
  readonly relation: Relation;
  readonly bound: number;
}

/** No format has a way to write an empty sum. */
export function rowOf(
  columns: readonly number[],
  relation: Relation,
  bound: number,
  coefficients?: readonly number[],
): Row {
  return columns.length > 0
    ? { columns, coefficients, relation, bound }
    : { columns: [1], coefficients: [0], relation, bound };
}
