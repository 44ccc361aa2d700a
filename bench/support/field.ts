// The instances of a folder's field.tsv, whose types follow from the names of their own folders.

import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { gunzipSync } from "node:zlib";
import { parse, type Problem, type ProblemInput } from "../../src/index.ts";
import { rowsOf } from "../peers/program.ts";
import { type Entry, instanceOf } from "./instances.ts";
import { numberIn, readTsv } from "./tsv.ts";

/** `n m`, and then `i j w`. A cut's weight is negated, as a QUBO is minimised; Biq Mac counts a pair twice. */
function readQubo(bytes: Buffer, isCut: boolean): Problem {
  const lines = bytes.toString().trim().split("\n");
  const [[variables], ...triples] = lines.map((line) => line.trim().split(/\s+/).map(Number));
  const quadratic = triples.flatMap(([i, j, w]): [number, number, number][] => {
    const pair: [number, number, number] = [i - 1, j - 1, i === j ? w : 2 * w];
    return isCut ? [pair, [i - 1, i - 1, -w], [j - 1, j - 1, -w]] : [pair];
  });
  return { type: "qubo", variables, quadratic };
}

/** The native solvers read no MPS, so a pure cover or packing is stated as one. A packing's costs become gains. */
function asSets(problem: ProblemInput, type: "set-cover" | "set-packing"): Problem {
  const { model } = instanceOf(problem);
  if (model.shape !== "linear" || model.sense < 0 || model.offset !== 0) throw new Error(`it is no plain ${type}`);
  const sets = Array.from(model.weights, (): number[] => []);
  rowsOf(model).forEach(({ columns, coefficients, relation, bound }, row) => {
    const isPlain =
      coefficients.every((one) => one === bound) && relation === (bound > 0 === (type === "set-cover") ? ">=" : "<=");
    if (!isPlain) throw new Error(`row ${row} is not that of a ${type}`);
    for (const column of columns) sets[column].push(row);
  });
  return { type, sets, weights: Array.from(model.weights, (cost) => (type === "set-cover" ? cost : 0 - cost)) };
}

function read(family: string, bytes: Buffer): ProblemInput {
  if (family === "max-cut" || family === "bqp") return readQubo(bytes, family === "max-cut");
  if (!family.startsWith("mip")) return parse(bytes, { type: "vertex-cover" });
  const program = parse(gunzipSync(bytes), { type: "pseudo-boolean" });
  if (family === "mip-cover") return asSets(program, "set-cover");
  return family === "mip-packing" ? asSets(program, "set-packing") : program;
}

export function listField(folder: string): Entry[] {
  const table = join(folder, "field.tsv");
  if (!existsSync(table)) return [];
  return readTsv<"name" | "file" | "best" | "basis">(table).map(({ name, file, best, basis }) => {
    const [family, path, value] = [dirname(file), join(folder, file), numberIn(best)];
    const sign = family === "max-cut" || family === "mip-packing" ? -1 : 1;
    return {
      name,
      family,
      path,
      best: value && sign * value,
      isPeers: basis === "peer",
      load: () => read(family, readFileSync(path)) as Problem,
    };
  });
}
