// A graph as a table spells it, before its labels and weights are read.

import { checkDiagonal, checkSymmetric } from "../contents/conventions.ts";
import type { Table } from "./table.ts";
import type { WeightCell } from "./weights.ts";

export interface Found {
  readonly vertices: Set<string>;
  readonly edges: string[][];
  readonly weights: WeightCell[];
  directed?: true;
  /** How the table was read. A plain list of edges needs none. */
  account?: string;
}

/** A matrix, melted or not, leaves its diagonal and its direction unsaid. */
export function checkAsMatrix({ vertices, edges }: Found, table: Table): void {
  checkDiagonal(edges.filter(([u, v]) => u === v).length, vertices.size, table);
  checkSymmetric(vertices, () => edges, table);
}
