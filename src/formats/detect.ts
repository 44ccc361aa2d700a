import { show } from "../errors.ts";
import { isGraphType } from "../problems/model.ts";
import type { ProblemType } from "../problems/types.ts";
import { DIMACS_COMMENTS } from "./dimacs.ts";
import type { Format } from "./table.ts";
import type { Scanner } from "./scanner.ts";

function isDimacsBinary(source: Scanner): boolean {
  const scanner = source.withComments("");
  if (scanner.tryCount() < 0 || !scanner.atLineEnd()) return false;
  scanner.skipLine();
  return /^[cp]/.test(scanner.word());
}

/** After a `p` line, DIMACS starts each line with a letter and PACE with a number. */
function formatAfterProblemLine(scanner: Scanner): Format {
  if (scanner.word() === "hs") return "pace-hypergraph";
  scanner.skipLine();
  return scanner.seekWord() && scanner.tryCount() >= 0 ? "pace-graph" : "dimacs";
}

/** The formats that the file may be in. Files of bare numbers are told apart by which reading adds up. */
export function candidateFormats(source: Scanner, type: ProblemType | undefined): Format[] {
  if (isDimacsBinary(source)) return ["dimacs-binary"];
  const scanner = source.withComments(DIMACS_COMMENTS);
  if (!scanner.seekWord()) throw scanner.fault("the file is empty, or has only comments", "unknown-format");
  if (scanner.takeLetter("p")) return [formatAfterProblemLine(scanner)];
  if (scanner.tryCount() >= 0)
    return type && isGraphType(type) ? ["metis"] : ["orlib-columns", "orlib-rows", "steiner"];
  const word = scanner.word();
  if (/^[{[]/.test(word)) return ["json"];
  if (word === "e" || word === "n") return ["dimacs"];
  if (word.startsWith("\x1f\x8b"))
    throw scanner.fault("the file is compressed with gzip: unpack it first", "unknown-format");
  throw scanner.fault(`no known format starts with ${show(word)}`, "unknown-format");
}
