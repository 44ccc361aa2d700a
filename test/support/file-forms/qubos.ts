import { range } from "../lists.ts";
import { dice, exponents, FROM_0, FROM_1, table } from "./common.ts";

/** An upper triangle with a full diagonal. */
export function randomQubo(seed) {
  const { random, below, among } = dice(seed);
  const size = 2 + below(7);
  const cells = range(size).map((i) =>
    range(size).map((j) => (j === i || (j > i && random() < 0.5) ? among([-2, 2]) * (1 + below(5)) : 0)),
  );
  return { type: "qubo", size, cells, among };
}

const triples = ({ cells }, first, scale = () => 1) =>
  cells.flatMap((row, i) => row.flatMap((cell, j) => (cell ? [[i + first, j + first, cell * scale(i, j)]] : [])));
const counted = (q, scale) => table([[q.size, triples(q, 1).length], ...triples(q, 1, scale)]);

export const QUBO_FORMS = {
  qbsolv: [
    FROM_0,
    (q) => `c a test\np qubo 0 ${q.size} ${q.size} ${triples(q, 0).length - q.size}\n${table(triples(q, 0))}`,
  ],
  triples: [FROM_0, (q) => q.among(["", "# vartype=BINARY\n"]) + table(triples(q, 0))],
  "triples with headings": [FROM_1, (q) => table([["i", "j", "value"], ...triples(q, 1)], ",")],
  "triples under their counts": [FROM_1, (q) => counted(q)],
  "Biq Mac": [FROM_1, (q) => counted(q, (i, j) => (i === j ? 1 : 0.5))],
  "OR-Library": [FROM_1, (q) => `1\n${counted(q, (i, j) => (i === j ? -1 : -0.5))}`],
  "bare matrix": [FROM_1, (q) => table(q.among([q.cells, exponents(q.cells)]), q.among([" ", ","]))],
};

export function meantQubo(q, first) {
  return { type: "qubo", quadratic: triples(q, first) };
}
