// The terms of a QUBO whose variables are numbered.

import type { QuboProblem } from "../../problems/types.ts";
import { IntList } from "../../support/int-list.ts";
import type { Scanner } from "../text/scanner.ts";

/** Reads the line `i j weight`, with variables from `first` to `last`. */
export function readTerm(scanner: Scanner, first: number, last: number): [i: number, j: number, weight: number] {
  const [i, j] = [0, 1].map(() => {
    const variable = scanner.tryCount();
    if (variable < 0) throw scanner.expected("the number of a variable");
    if (variable >= first && variable <= last) return variable;
    throw scanner.fault(`there is no variable ${variable}: the header numbers them from ${first} to ${last}`);
  });
  const weight = scanner.weight();
  scanner.endLine();
  return [i, j, weight];
}

export class Terms {
  private readonly ends = new IntList();
  private readonly weights: number[] = [];

  add(i: number, j: number, weight: number): void {
    this.ends.push(i);
    this.ends.push(j);
    this.weights.push(weight);
  }

  toProblem(): QuboProblem {
    return { type: "qubo", quadratic: { ends: this.ends.finish(), weights: Float64Array.from(this.weights) } };
  }
}
