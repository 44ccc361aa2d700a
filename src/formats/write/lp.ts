// The plain 0/1 model in CPLEX's LP format. Variable x1 is the first label.

import { checkSize, MOST_ENTRIES } from "../../support/limits.ts";
import type { GraphModel, Model } from "../../problems/model.ts";
import { transpose } from "../contents/numbered.ts";
import { countOf, edgesOf, listAt, neighboursOf, pickedColumns } from "./lists.ts";
import type { Text } from "./numbered.ts";

/** Readers limit the length of a line. */
const TERMS_PER_LINE = 8;

function* wrapped(terms: Iterable<string>, fallback: string): Text {
  let count = 0;
  for (const term of terms) yield `${++count % TERMS_PER_LINE === 0 ? "\n" : ""} ${term}`;
  if (count === 0) yield ` ${fallback}`;
}

function sumOf(variables: Iterable<number>, relation: string): string {
  return `${[
    ...wrapped(
      Array.from(variables, (v) => `+ x${v}`),
      "0 x1",
    ),
  ].join("")} ${relation}`;
}

function* graphRows(model: GraphModel): Text {
  const neighbours = neighboursOf(model);
  const size = countOf(neighbours);
  if (model.type === "clique") checkSize((size * (size - 1)) / 2, MOST_ENTRIES, "pairs of vertices");
  if (model.type === "independent-set" || model.type === "vertex-cover") {
    const [relation, loop] = model.sense < 0 ? ["<= 1", "<= 0"] : [">= 1", ">= 1"];
    for (const [u, v] of edgesOf(neighbours)) yield u === v ? sumOf([u], loop) : sumOf([u, v], relation);
    return;
  }
  for (let u = 1; u <= size; u++) {
    const around = new Set(listAt(neighbours, u - 1)).add(u);
    if (model.type === "dominating-set") yield sumOf(around, ">= 1");
    else for (let v = u + 1; v <= size; v++) if (!around.has(v)) yield sumOf([u, v], "<= 1");
  }
}

function* rowsOf(model: Model): Text {
  if (model.shape === "graph") {
    yield* graphRows(model);
  } else if (model.shape === "sets") {
    const rows = transpose(pickedColumns(model));
    const relation = model.type === "set-packing" ? "<= 1" : model.type === "set-partitioning" ? "= 1" : ">= 1";
    for (let row = 0; row < countOf(rows); row++) yield sumOf(listAt(rows, row), relation);
  } else if (model.shape === "clauses") {
    for (let i = 0; i < model.literals.length; i += 2) {
      const [a, b] = [model.literals[i], model.literals[i + 1]];
      const [signA, signB] = [a, b].map((literal) => 2 * (literal & 1) - 1);
      const terms =
        a >> 1 === b >> 1
          ? [term(signA + signB, `x${(a >> 1) + 1}`)]
          : [term(signA, `x${(a >> 1) + 1}`), term(signB, `x${(b >> 1) + 1}`)];
      yield ` ${terms.join(" ")} <= ${(a & 1) + (b & 1) - 1}`;
    }
  } else if (model.shape === "qubo") {
    // Each product is a variable of its own, held from the side to which its weight pushes it.
    for (const [i, weight] of model.products.entries()) {
      const [a, b, product] = [`x${model.ends[2 * i] + 1}`, `x${model.ends[2 * i + 1] + 1}`, `y${i + 1}`];
      yield* weight > 0 ? [` ${a} + ${b} - ${product} <= 1`] : [` ${product} - ${a} <= 0`, ` ${product} - ${b} <= 0`];
    }
  }
}

function term(weight: number, variable: string): string {
  return `${weight < 0 ? "-" : "+"} ${Math.abs(weight)} ${variable}`;
}

export function* lp(model: Model): Text {
  const named = (weights: Float64Array, letter: string): [number, string][] =>
    Array.from(weights, (weight, i) => [weight, `${letter}${i + 1}`]);
  const columns = named(model.weights, "x").concat(model.shape === "qubo" ? named(model.products, "y") : []);
  yield `\\ ${model.type}\n${model.sense > 0 ? "Minimize" : "Maximize"}\n obj:`;
  yield* wrapped(
    columns.map(([weight, name]) => term(weight, name)),
    "0 x1",
  );
  yield "\nSubject To\n";
  let count = 0;
  for (const row of rowsOf(model)) yield ` c${++count}:${row}\n`;
  if (count === 0) yield " c1: 0 x1 >= 0\n";
  yield "Binary\n";
  yield* wrapped(
    columns.map(([, name]) => name),
    "x1",
  );
  yield "\nEnd\n";
}
