// Cells that say yes or no: the entries of a matrix, and of an indicator column.

import { isNumber } from "./numbers.ts";

const YES = /^(1([.,]0*)?(e\+?0+)?|x|y|yes|true|\u2713|\u2714)$/i;
const NO = /^(-?0([.,]0*)?(e[+-]?\d+)?|-|n|no|false|)$/i;

export const isYes = (cell: string): boolean => cell === "1" || (cell !== "0" && YES.test(cell));
export const isNo = (cell: string): boolean => cell === "0" || (cell !== "1" && NO.test(cell));
export const isMark = (cell: string): boolean => isYes(cell) || isNo(cell);

/** A mark as programs write it. People's marks, such as x and n, are also common names. */
export const isBit = (cell: string): boolean => isMark(cell) && /^(-?\d|true|false)/i.test(cell);
export const isZero = (cell: string): boolean => isNo(cell) && isBit(cell);

/** A mark, or a count or a weight, which says yes unless it is 0. */
export const isEntry = (cell: string): boolean => isMark(cell) || isNumber(cell);

/** The T and F of R and of some databases, as marks. */
export function spelledOut(cell: string): string {
  return cell === "T" || cell === "t" ? "true" : cell === "F" || cell === "f" ? "false" : cell;
}
