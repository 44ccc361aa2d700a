import { Longs } from "./portable";

/** Words in one round of `addRow`. A row has a whole number of rounds. */
export const ROUND = 4;

/** Adds a row of the matrix to `sums`, or subtracts it. A word holds four or eight lanes, and no lane carries into the next. */
export function addRow(matrix: Longs, row: i32, words: i32, sign: i32, sums: Longs): void {
  let at = row * words;
  if (sign > 0) {
    for (let i = 0; i < words; i += ROUND, at = (at + ROUND) | 0) {
      sums[i] += matrix[at];
      sums[i | 1] += matrix[at | 1];
      sums[i | 2] += matrix[at | 2];
      sums[i | 3] += matrix[at | 3];
    }
  } else {
    for (let i = 0; i < words; i += ROUND, at = (at + ROUND) | 0) {
      sums[i] -= matrix[at];
      sums[i | 1] -= matrix[at | 1];
      sums[i | 2] -= matrix[at | 2];
      sums[i | 3] -= matrix[at | 3];
    }
  }
}
