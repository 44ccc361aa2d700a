// The counts of variables and of entries, then `i j weight` for each entry. Four collections write this and mean four
// things by it, so only a flag or an extension can tell which. Triples with no counts are a table.

import type { QuboProblem } from "../../problems/types.ts";
import { MOST_ENTRIES, MOST_LABELS } from "../../support/limits.ts";
import { cutShort, expectEnd } from "../contents/numbered.ts";
import { readTerm, Terms } from "../contents/terms.ts";
import { type FileFormat, likelyIf, type Likeness } from "../format.ts";
import type { Source } from "../source.ts";

const COMMENTS = "#%c";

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
  for (let entry = 0; entry < count; entry++) {
    if (!scanner.seekWord()) throw cutShort(scanner, entry, count, "entries");
    const [i, j, weight] = readTerm(scanner, hasLast ? 1 : 0, hasZero ? size - 1 : size);
    hasZero ||= i === 0 || j === 0;
    hasLast ||= i === size || j === size;
    meaning(terms, i, j, weight);
  }
  if (hasZero && hasLast) throw scanner.fault(`the variables run from 0 to ${size}, but the header has only ${size}`);
  expectEnd(scanner, count, "entries");
  return { ...terms.toProblem(), variables: size, firstIndex: hasZero ? 0 : 1 };
}

/** The optimum of what the file maximises is the objective with its sign turned. */
function readMaximised(source: Source, what: string, meaning: Meaning): QuboProblem {
  source.warn(`a qubo is minimised, so the objective is minus ${what}`);
  return readTriples(source, meaning);
}

function resembles(source: Source): Likeness {
  return likelyIf(
    /^(\d+\n)?\d+[ \t]+\d+([ \t]+[a-z]\w*)?(\n|$)/i.test(source.firstLines(COMMENTS).slice(0, 2).join("\n")),
  );
}

export const quboTriples: FileFormat = {
  holds: ["qubo"],
  summary: "terms whose sum is minimised",
  resembles,
  read: (source) => readTriples(source, (terms, i, j, weight) => terms.add(i, j, weight)),
};

export const biqMac: FileFormat = {
  holds: ["qubo"],
  summary: "half of a symmetric matrix, minimised",
  extensions: [".sparse"],
  resembles,
  read: (source) => readTriples(source, (terms, i, j, weight) => terms.add(i, j, i === j ? weight : 2 * weight)),
};

export const orlibBqp: FileFormat = {
  holds: ["qubo"],
  summary: "half of a symmetric matrix, maximised",
  resembles,
  read: (source) =>
    readMaximised(source, "the file's value", (terms, i, j, weight) =>
      terms.add(i, j, i === j ? -weight : -2 * weight),
    ),
};

export const maxCut: FileFormat = {
  holds: ["qubo"],
  summary: "a graph whose cut is maximised",
  extensions: [".mc", ".gset"],
  resembles,
  read: (source) =>
    // An edge is cut when x_i + x_j - 2 x_i x_j is 1.
    readMaximised(source, "the weight of the cut", (terms, i, j, weight) => {
      terms.add(i, i, -weight);
      terms.add(j, j, -weight);
      terms.add(i, j, 2 * weight);
    }),
};
