// Numbered contents as the problem that was asked for.

import { isGraphType } from "../../problems/table.ts";
import type { GraphType, Problem, SetsType } from "../../problems/types.ts";
import type { Source } from "../source.ts";
import { checkDiagonal, checkSymmetric } from "./conventions.ts";
import { columnsOf, type Contents, type MatrixContents, transpose } from "./numbered.ts";

function fromMatrix(matrix: MatrixContents, source: Source): Contents {
  if (!isGraphType(source.type)) return columnsOf(matrix);
  const { rows, columns, pairs, isSymmetric } = matrix;
  if (rows !== columns) throw source.fault(`a graph's matrix is square, not ${rows} by ${columns}`);
  let loops = 0;
  for (let i = 0; i < pairs.length; i += 2) if (pairs[i] === pairs[i + 1]) loops++;
  checkDiagonal(loops, rows, source.options);
  const listed = (): number[][] => Array.from({ length: pairs.length / 2 }, (_, i) => [pairs[2 * i], pairs[2 * i + 1]]);
  if (!isSymmetric) checkSymmetric(listed, Number, source.options);
  return { shape: "graph", vertexCount: rows, ends: pairs };
}

export function toProblem(read: Contents | MatrixContents, source: Source): Problem {
  const { type } = source;
  const contents = read.shape === "matrix" ? fromMatrix(read, source) : read;
  const weights = contents.weights && { weights: contents.weights };
  if (contents.shape === "graph")
    return { type: type as GraphType, vertices: contents.vertexCount, edges: contents.ends, ...weights, firstIndex: 1 };
  // A matrix's columns are what is picked: the sets of a cover, but the elements of a hitting set.
  const isTurned = contents.shape === (type === "hitting-set" ? "columns" : "rows");
  const { offsets, members, universe } = isTurned ? transpose(contents.lists) : contents.lists;
  return { type: type as SetsType, sets: { offsets, members }, elements: universe, ...weights, firstIndex: 1 };
}
