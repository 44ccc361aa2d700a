// The plain 0/1 model in MPS. It is free MPS whose fields stand in the fixed columns as long as they fit.

import { constantOf, type Model } from "../../problems/model.ts";
import { IntList } from "../../support/int-list.ts";
import type { Text } from "./numbered.ts";
import { costsOf, nameOf, rowsOf } from "./program.ts";

const TYPES = { "<=": "L", ">=": "G", "=": "E" } as const;

function line(name: string, row: string, value: number | string): string {
  return `    ${name.padEnd(8)}  ${row.padEnd(8)}  ${value}\n`;
}

const marker = (kind: string): string => line("MARKER", "'MARKER'", `'${kind}'`.padStart(23));

export function* mps(model: Model): Text {
  const costs = costsOf(model);
  // Each column's entries are a chain, with no object for each.
  const [rows, nexts] = [new IntList(), new IntList()];
  const [firsts, lasts] = [0, 1].map(() => new Int32Array(costs.length + 1).fill(-1));
  const values: number[] = [];
  const bounds: number[] = [];
  yield `NAME          ${model.type}\n${model.sense < 0 ? "OBJSENSE\n    MAX\n" : ""}ROWS\n N  obj\n`;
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
    yield line(name, "obj", cost);
    for (let at = firsts[i + 1]; at >= 0; at = nextAt[at]) yield line(name, `c${rowAt[at]}`, values[at]);
  }
  yield `${marker("INTEND")}RHS\n`;
  if (constantOf(model) !== 0) yield line("RHS", "obj", -constantOf(model));
  for (const [i, bound] of bounds.entries()) if (bound !== 0) yield line("RHS", `c${i + 1}`, bound);
  yield "BOUNDS\n";
  for (const i of costs.keys()) yield ` BV BND       ${nameOf(model, i + 1)}\n`;
  yield "ENDATA\n";
}
