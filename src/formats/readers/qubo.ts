// QUBOs with a line `i j weight` for each entry, under a header that counts them. Triples with no counts are a table.

import type { QuboProblem } from "../../problems/forms.ts";
import { IntList } from "../../support/int-list.ts";
import { MOST_ENTRIES, MOST_LABELS } from "../../support/limits.ts";
import { type FileFormat, likelyIf } from "../format.ts";
import type { Source } from "../source.ts";
import type { Scanner } from "../text/scanner.ts";

const COMMENTS = "#%c";
const QBSOLV_COMMENTS = "cC#%";

/** Reads the line `i j weight`, with variables from `first` to `last`. */
function readTerm(scanner: Scanner, first: number, last: number): [i: number, j: number, weight: number] {
  const i = scanner.index("variable", last, first);
  const j = scanner.index("variable", last, first);
  const weight = scanner.weight();
  scanner.endLine();
  return [i, j, weight];
}

class Terms {
  private readonly ends = new IntList();
  private readonly weights: number[] = [];

  add(i: number, j: number, weight: number): void {
    this.ends.push(i);
    this.ends.push(j);
    this.weights.push(weight);
  }

  toProblem(): QuboProblem {
    return { type: "qubo", quadratic: { ends: this.ends.finish(), weights: Float64Array.from(this.weights) } };
  }
}

/** "p qubo topology variables diagonals couplers", and then those entries. */
function readQbsolv(source: Source): QuboProblem {
  const scanner = source.scanner(QBSOLV_COMMENTS);
  scanner.seekWord();
  if (!scanner.takeLetter("p") || scanner.word() !== "qubo")
    throw scanner.expected('a header such as "p qubo 0 4 4 6"');
  scanner.word();
  const size = scanner.size("variables", MOST_LABELS);
  const count = scanner.size("diagonal entries", MOST_LABELS) + scanner.size("couplers", MOST_ENTRIES);
  scanner.endLine();
  const terms = new Terms();
  for (let term = 0; scanner.seekEntry(term, count, "entries"); term++) {
    // Some writers count from 1.
    terms.add(...readTerm(scanner, 0, size));
  }
  scanner.expectEnd(count, "entries");
  // The header only bounds the variables' numbers, so they are those that the entries name.
  return terms.toProblem();
}

export const qbsolv: FileFormat = {
  holds: ["qubo"],
  announces: (source) => /^p\s+qubo\s+\S+\s+\d/m.test(source.opening(QBSOLV_COMMENTS)),
  read: readQbsolv,
};

type Meaning = (terms: Terms, i: number, j: number, weight: number) => void;

function readTriples(source: Source, meaning: Meaning): QuboProblem {
  const scanner = source.scanner(COMMENTS);
  scanner.seekWord();
  // OR-Library starts with the number of problems in the file.
  if (/^\d+$/.test(source.firstLines(COMMENTS)[0])) {
    const problems = scanner.tryCount();
    if (problems !== 1) throw scanner.fault(`the file holds ${problems} problems: give each a file of its own`);
    scanner.seekWord();
  }
  const size = scanner.size("variables", MOST_LABELS);
  const count = scanner.size("entries", MOST_ENTRIES);
  scanner.skipLine();
  const terms = new Terms();
  let [hasZero, hasLast] = [false, false];
  for (let entry = 0; scanner.seekEntry(entry, count, "entries"); entry++) {
    const [i, j, weight] = readTerm(scanner, hasLast ? 1 : 0, hasZero ? size - 1 : size);
    hasZero ||= i === 0 || j === 0;
    hasLast ||= i === size || j === size;
    meaning(terms, i, j, weight);
  }
  if (hasZero && hasLast) throw scanner.fault(`the variables run from 0 to ${size}, but the header has only ${size}`);
  scanner.expectEnd(count, "entries");
  return { ...terms.toProblem(), variables: size, firstIndex: hasZero ? 0 : 1 };
}

/**
 * The counts of variables and of entries, and then the entries. Four collections write this and mean four things by it,
 * so only a flag or an extension can tell which. The optimum of what is `maximised` is the objective with its sign turned.
 */
function triples(summary: string, extensions: string[], meaning: Meaning, maximised?: string): FileFormat {
  return {
    holds: ["qubo"],
    summary,
    extensions,
    resembles(source) {
      const start = source.firstLines(COMMENTS).slice(0, 2).join("\n");
      return likelyIf(/^(\d+\n)?\d+[ \t]+\d+([ \t]+[a-z]\w*)?(\n|$)/i.test(start));
    },
    read(source) {
      if (maximised) source.warn(`a qubo is minimised, so the objective is minus ${maximised}`);
      return readTriples(source, meaning);
    },
  };
}

const asTerm: Meaning = (terms, i, j, weight) => terms.add(i, j, weight);
const asHalf: Meaning = (terms, i, j, weight) => terms.add(i, j, i === j ? weight : 2 * weight);
const asNegatedHalf: Meaning = (terms, i, j, weight) => asHalf(terms, i, j, -weight);

/** An edge is cut when x_i + x_j - 2 x_i x_j is 1. */
function asCut(terms: Terms, i: number, j: number, weight: number): void {
  terms.add(i, i, -weight);
  terms.add(j, j, -weight);
  terms.add(i, j, 2 * weight);
}

export const quboTriples = /* @__PURE__ */ triples("terms whose sum is minimised", [], asTerm);
export const biqMac = /* @__PURE__ */ triples("half of a symmetric matrix, minimised", [".sparse"], asHalf);
export const orlibBqp = /* @__PURE__ */ triples(
  "half of a symmetric matrix, maximised",
  [],
  asNegatedHalf,
  "the file's value",
);
export const maxCut = /* @__PURE__ */ triples(
  "a graph whose cut is maximised",
  [".mc", ".gset"],
  asCut,
  "the weight of the cut",
);
