// The plain 0/1 model in MPS. It is free MPS whose fields stand in the fixed columns as long as they fit.

import type { Model } from "../../problems/model.ts";
import { IntList } from "../../support/int-list.ts";
import { OFFSET } from "../linear/program.ts";
import type { Text } from "./numbered.ts";
import { costsOf, nameOf, rowsOf } from "./program.ts";

const TYPES = { "<=": "L", ">=": "G", "=": "E" } as const;

function line(name: string, row: string, value: number | string): string {
  return `    ${name.padEnd(8)}  ${row.padEnd(8)}  ${value}\n`;
}

/** The first comment of each is the one that lp_solve writes. */
const MINIMISED = "*<meta origsense='MIN'>\n";
const NEGATED = "*<meta origsense='MAX'>\n* The objective is negated: its maximum is minus the minimum of this file.\n";

const marker = (kind: string): string => line("MARKER", "'MARKER'", `'${kind}'`.padStart(23));

/** GLPK refuses OBJSENSE and CBC ignores it, so a file without it minimises. */
export function* mps(model: Model, hasObjsense = false): Text {
  const sign = hasObjsense ? 1 : model.sense;
  const [costs, offset] = [costsOf(model), model.offset];
  // Each column's entries are a chain, with no object for each.
  const [rows, nexts] = [new IntList(), new IntList()];
  const [firsts, lasts] = [0, 1].map(() => new Int32Array(costs.length + 1).fill(-1));
  const values: number[] = [];
  const bounds: number[] = [];
  if (!hasObjsense) yield sign < 0 ? NEGATED : MINIMISED;
  yield `NAME          ${model.type}\n`;
  if (hasObjsense) yield `OBJSENSE\n    ${model.sense < 0 ? "MAX" : "MIN"}\n`;
  yield `ROWS\n N  obj\n`;
  for (const { columns, coefficients, relation, bound } of rowsOf(model)) {
    yield ` ${TYPES[relation]}  c${bounds.push(bound)}\n`;
    for (const [i, column] of columns.entries()) {
      if (lasts[column] < 0) firsts[column] = rows.length;
      else nexts.reserve(0)[lasts[column]] = rows.length;
      lasts[column] = rows.length;
      rows.push(bounds.length);
      nexts.push(-1);
      values.push(coefficients?.[i] ?? 1);
    }
  }
  yield `COLUMNS\n${marker("INTORG")}`;
  const [rowAt, nextAt] = [rows.finish(), nexts.finish()];
  for (const [i, cost] of costs.entries()) {
    const name = nameOf(model, i + 1);
    yield line(name, "obj", sign * cost);
    for (let at = firsts[i + 1]; at >= 0; at = nextAt[at]) yield line(name, `c${rowAt[at]}`, values[at]);
  }
  // Readers disagree on the sign of a right side for the objective. If this column is continuous, lp_solve can miss the optimum.
  if (offset !== 0) yield line(OFFSET, "obj", sign * offset);
  yield `${marker("INTEND")}RHS\n`;
  for (const [i, bound] of bounds.entries()) if (bound !== 0) yield line("RHS", `c${i + 1}`, bound);
  yield "BOUNDS\n";
  for (const i of costs.keys()) yield ` BV BND       ${nameOf(model, i + 1)}\n`;
  if (offset !== 0) yield ` FX BND       ${OFFSET}  1\n`;
  yield "ENDATA\n";
}
