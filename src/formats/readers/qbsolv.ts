// qbsolv's .qubo: "p qubo topology variables diagonals couplers", then `i j weight` for each of those.

import type { QuboProblem } from "../../problems/types.ts";
import { MOST_ENTRIES, MOST_LABELS } from "../../support/limits.ts";
import { cutShort, expectEnd } from "../contents/numbered.ts";
import { readTerm, Terms } from "../contents/terms.ts";
import type { FileFormat } from "../format.ts";
import type { Source } from "../source.ts";

const COMMENTS = "cC#%";

function readQbsolv(source: Source): QuboProblem {
  const scanner = source.scanner(COMMENTS);
  scanner.seekWord();
  if (!scanner.takeLetter("p") || scanner.word() !== "qubo")
    throw scanner.expected('a header such as "p qubo 0 4 4 6"');
  scanner.word();
  const size = scanner.size("variables", MOST_LABELS);
  const count = scanner.size("diagonal entries", MOST_LABELS) + scanner.size("couplers", MOST_ENTRIES);
  scanner.endLine();
  const terms = new Terms();
  for (let term = 0; term < count; term++) {
    if (!scanner.seekWord()) throw cutShort(scanner, term, count, "entries");
    // Some writers count from 1.
    terms.add(...readTerm(scanner, 0, size));
  }
  expectEnd(scanner, count, "entries");
  // The header only bounds the variables' numbers, so they are those that the entries name.
  return terms.toProblem();
}

export const qbsolv: FileFormat = {
  holds: ["qubo"],
  announces: (source) => /^p\s+qubo\s+\S+\s+\d/m.test(source.opening(COMMENTS)),
  read: readQbsolv,
};
