// The `matrix` field: a graph's adjacency matrix, or a row for each set and a column for each element.

import { fieldFault, invalidProblem, show } from "../support/errors.ts";
import { asList, entriesOf, type Fields, isCount, isIndexed } from "../support/guards.ts";
import type { Steps } from "../support/steps.ts";
import { checkSymmetry } from "./direction.ts";
import type { GraphFields, Label } from "./forms.ts";
import { type Labels, type Noun, readLabels } from "./labels.ts";

const CELLS_PER_STEP = 1 << 16;

/** For each row, the labels of the columns in which it is not 0 or false. */
function* marksOf(rows: readonly (readonly [name: unknown, cells: unknown])[], columns: Labels): Steps<Label[][]> {
  const marks: Label[][] = [];
  let unseen = 0;
  for (const [name, cells] of rows) {
    if (!isIndexed(cells) || cells.length !== columns.count)
      throw invalidProblem(
        `row ${show(name)} of matrix needs ${columns.count} cells, one for each ${columns.noun}; not ${show(cells)}`,
      );
    const marked: Label[] = [];
    for (let column = 0; column < cells.length; column++) {
      const cell = cells[column];
      if (typeof cell !== "boolean" && !Number.isFinite(cell))
        throw invalidProblem(`row ${show(name)} of matrix has ${show(cell)} where a number or a boolean belongs`);
      if (cell) marked.push(columns.at(column));
    }
    marks.push(marked);
    if ((unseen += cells.length) < CELLS_PER_STEP) continue;
    unseen = 0;
    yield;
  }
  return marks;
}

function rowsOf(matrix: unknown, firstIndex: number): [unknown, unknown][] {
  const rows = Array.isArray(matrix)
    ? Array.from(matrix, (row, i): [unknown, unknown] => [firstIndex + i, row])
    : entriesOf(matrix);
  if (rows) return rows;
  throw fieldFault("matrix", "an array, an object or a Map of rows", matrix);
}

function* columnsOf(declared: unknown, noun: Noun, firstIndex: number): Steps<Labels> {
  const labels = yield* readLabels(declared, noun, firstIndex);
  if (labels.count < (asList(declared)?.length ?? 0))
    throw invalidProblem(`two columns of matrix have the same ${noun}`);
  return labels;
}

export function* adjacencyFields(problem: Fields, firstIndex: number): Steps<GraphFields> {
  const { matrix, type } = problem;
  const rows = rowsOf(matrix, firstIndex);
  const declared = problem.vertices ?? (Array.isArray(matrix) ? rows.length : rows.map(([name]) => name));
  const vertices = yield* columnsOf(declared, "vertex", firstIndex);
  if (rows.length !== vertices.count)
    throw invalidProblem(`a graph's matrix has a row for each of its ${vertices.count} vertices, not ${rows.length}`);
  const names = rows.map(([name], i) => vertices.at(Array.isArray(matrix) ? i : vertices.require(name, "matrix")));
  const marks = yield* marksOf(rows, vertices);
  const edges = marks.flatMap((marked, i) => marked.map((head) => [names[i], head]));
  const loopsCount = type === "independent-set" || type === "vertex-cover";
  if (loopsCount && marks.length > 0 && marks.every((marked, i) => marked.includes(names[i])))
    throw invalidProblem(
      "the whole diagonal of matrix would be self-loops: set it to 0, or give such a graph as edges",
    );
  checkSymmetry(problem, edges);
  return { vertices: declared as GraphFields["vertices"], edges };
}

export function* incidenceFields(problem: Fields, firstIndex: number): Steps<Fields> {
  const { matrix } = problem;
  const rows = rowsOf(matrix, firstIndex);
  const elements = problem.elements ?? asList(rows[0]?.[1])?.length ?? 0;
  const marks = yield* marksOf(rows, yield* columnsOf(elements, "element", firstIndex));
  return { elements, sets: Array.isArray(matrix) ? marks : new Map(rows.map(([name], i) => [name, marks[i]])) };
}

/**
 * Whether these lists are rows of a matrix, where they were meant as lists of labels: they have one length, and are
 * all 0 and 1, or most of them repeat the 0. `elements: [0, 1]` says that they are labels after all.
 */
export function isPlainlyMatrix(count: number, listOf: (set: number) => unknown, elements?: unknown): boolean {
  const first = listOf(0);
  const width = isIndexed(first) ? first.length : 0;
  if (count < 2 || width < 3) return false;
  // Declared elements are some evidence of labels, so then it takes more rows.
  if (elements !== undefined && (count < 4 || (isCount(elements) ? elements : asList(elements)?.length) !== width))
    return false;
  let [zeros, ones, rowsRepeatingZero] = [0, 0, 0];
  for (let set = 0; set < count; set++) {
    const cells = listOf(set);
    if (!isIndexed(cells) || cells.length !== width) return false;
    const zerosBefore = zeros;
    for (let i = 0; i < width; i++) {
      if (typeof cells[i] !== "number" && typeof cells[i] !== "boolean") return false;
      if (!cells[i]) zeros++;
      else if (Number(cells[i]) === 1) ones++;
    }
    if (zeros > zerosBefore + 1) rowsRepeatingZero++;
  }
  return zeros + ones === count * width
    ? ones > 0 && (zeros > 0 || elements === undefined)
    : elements === undefined && 2 * rowsRepeatingZero > count;
}

export function checkNotMatrix(count: number, listOf: (set: number) => unknown, elements: unknown): void {
  if (!isPlainlyMatrix(count, listOf, elements)) return;
  throw invalidProblem(
    `sets lists each set's elements, but these are the rows of a matrix: pass them as matrix, in place of sets (if the numbers are labels, list them in elements)`,
  );
}
