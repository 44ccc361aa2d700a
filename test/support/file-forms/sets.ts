import { range } from "../lists.ts";
import {
  ALL,
  ANIMALS,
  bits,
  dice,
  exponents,
  FROM_0,
  FROM_1,
  labelsOf,
  quoted,
  STYLES,
  table,
  WORDS,
} from "./common.ts";

/** Sets of which none is empty, and no element in none. `cells` has a count where a set holds an element. */
export function randomSets(seed) {
  const { random, below, among } = dice(seed);
  const [count, size, density] = [2 + below(8), 3 + below(8), among([0.2, 0.4, 0.7])];
  const cells = range(count).map(() => range(size).map(() => (random() < density ? 1 + below(9) : 0)));
  for (const row of cells) if (!row.some(Boolean)) row[below(size)] = 2;
  for (const element of range(size)) if (!cells.some((row) => row[element])) cells[below(count)][element] = 3;
  const [names, labels] = [labelsOf(count, among(STYLES), WORDS), labelsOf(size, among(STYLES), ANIMALS)];
  const type = among(["set-cover", "set-packing", "set-partitioning", "hitting-set"]);
  return {
    type,
    count,
    size,
    cells,
    names,
    labels,
    among,
    costs: range(type === "hitting-set" ? size : count).map(() => 1 + below(20)),
  };
}

const members = (s, set, labels = s.labels) => labels.filter((_, element) => s.cells[set][element]);
const numberedSets = (s) => range(s.count).map((set) => members(s, set, range(s.size, 1)));
const pairsOf = (s) => s.names.flatMap((name, set) => members(s, set).map((element) => [name, element]));
const allPairs = (s, cells) =>
  s.names.flatMap((name, set) => s.labels.map((label, element) => [name, label, cells[set][element]]));
const named = (s, cells) => cells.map((row, set) => [s.names[set], ...row]);
const NAMED = { sets: ALL, elements: ALL };
const NUMBERED = { sets: FROM_1, elements: FROM_1 };

export const SETS_FORMS = {
  pairs: [
    NAMED,
    (s) =>
      table(
        [
          s.among([
            ["set", "element"],
            ["test", "line"],
          ]),
          ...pairsOf(s),
        ],
        s.among([",", "\t", " "]),
      ),
  ],
  "R's frame of pairs": [
    NAMED,
    (s, corner = s.among([[], [""]])) =>
      table([quoted([...corner, "test", "line"]), ...pairsOf(s).map((pair, i) => quoted([i + 1, ...pair]))], ","),
  ],
  "melted matrix": [
    NAMED,
    (s) =>
      table(
        [
          s.among([
            ["set", "element", "covered"],
            ["site", "species", "count"],
            ["id", "variable", "value"],
            ["Var1", "Var2", "Freq"],
            ["test", "line", "ok"],
          ]),
          ...allPairs(s, s.among([bits(s), s.cells])),
        ],
        ",",
      ),
  ],
  "melted truth values": [
    NAMED,
    (
      s,
      words = s.among([
        ["FALSE", "TRUE"],
        ["no", "yes"],
        ["", "x"],
        ["F", "T"],
      ]),
    ) =>
      table(
        [
          ["test", "line", "covered"],
          ...allPairs(
            s,
            bits(s).map((row) => row.map((bit) => words[bit])),
          ),
        ],
        ",",
      ),
  ],
  "a set a line, with colons": [NAMED, (s) => table(s.names.map((name, set) => [`${name}:`, ...members(s, set)]))],
  "object of sets": [
    NAMED,
    (s) => JSON.stringify(Object.fromEntries(s.names.map((name, set) => [name, members(s, set)]))),
  ],
  matrix: [NAMED, (s) => table([[s.among(["", "test", "site"]), ...s.labels], ...named(s, bits(s))], ",")],
  "matrix of counts": [NAMED, (s) => table([[s.among(["", "site"]), ...s.labels], ...named(s, s.cells)], ",")],
  "matrix with its names last": [
    NAMED,
    (s) => table([[...s.labels, "name"], ...bits(s).map((row, set) => [...row, s.names[set]])], ","),
  ],
  "matrix with remarks": [
    NAMED,
    (s) =>
      table(
        [
          ["test", "owner", ...s.labels, "notes"],
          ...bits(s).map((row, set) => [
            s.names[set],
            "ann",
            ...row,
            s.among(["", "slow", "see above"]) || (set ? "" : "new"),
          ]),
        ],
        ",",
      ),
  ],
  "matrix with no names": [{ sets: FROM_1, elements: ALL }, (s) => table([s.labels, ...bits(s)], ",")],
  "R's matrix": [
    NAMED,
    (s) =>
      table(
        [quoted(s.labels), ...s.among([bits(s), s.cells]).map((row, set) => [`"${s.names[set]}"`, ...row])],
        s.among([" ", "\t"]),
      ),
  ],
  "bare matrix": [NUMBERED, (s) => table(s.among([bits(s), exponents(bits(s))]), s.among([" ", ","]))],
  "matrix in JSON": [{ sets: FROM_0, elements: FROM_0 }, (s) => JSON.stringify(bits(s))],
  transactions: [NUMBERED, (s) => table(numberedSets(s))],
  hMETIS: [NUMBERED, (s) => table([[s.count, s.size], ...numberedSets(s)])],
  "hMETIS with weights": [
    { ...NUMBERED, isWeighted: true },
    (s) =>
      s.type === "hitting-set"
        ? table([[s.count, s.size, 10], ...numberedSets(s), ...s.costs.map((cost) => [cost])])
        : table([[s.count, s.size, 1], ...numberedSets(s).map((list, set) => [s.costs[set], ...list])]),
  ],
  KONECT: [
    NUMBERED,
    (s) =>
      `% bip unweighted\n${table(numberedSets(s).flatMap((list, set) => list.map((element) => [set + 1, element])))}`,
  ],
  "two-mode Pajek": [
    NAMED,
    (s) =>
      `*Vertices ${s.count + s.size} ${s.count}\n${table([...s.names, ...s.labels].map((a, i) => [i + 1, `"${a}"`]))}*Matrix\n${table(s.cells)}`,
  ],
  CATS: [
    /CATS/,
    (s) =>
      `goods ${s.size}\nbids ${s.count}\ndummy 0\n\n${table(
        numberedSets(s).map((list, set) => [set, 5, ...list, "#"]),
        "\t",
      )}`,
  ],
  CNF: [
    /CNF/,
    (s) =>
      s.among([
        `p cnf ${s.size} ${s.count}\n${table(numberedSets(s).map((list) => [...list, 0]))}`,
        table(numberedSets(s).map((list) => ["h", ...list, 0])),
      ]),
  ],
};

export function meantSets(s, kept) {
  const names = kept.sets === ALL ? s.names : range(s.count, kept.sets);
  const elements = kept.elements === ALL ? s.labels : range(s.size, kept.elements);
  const sets = new Map(names.map((name, set) => [name, members(s, set, elements)]));
  const weights = kept.isWeighted && { weights: new Map(s.costs.map((cost, i) => [i + 1, cost])) };
  return { type: s.type, sets, elements, ...weights };
}
