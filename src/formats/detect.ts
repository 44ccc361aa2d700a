import { isGraphType } from "../problems/model.ts";
import type { ProblemType } from "../problems/types.ts";
import { DIMACS_COMMENTS, seekProblemLine } from "./readers/dimacs.ts";
import { headOf } from "./text/encoding.ts";
import type { Scanner } from "./text/scanner.ts";
import type { Format } from "./registry.ts";

const LINE_START = 200;

function restOfLine({ bytes, position }: Scanner): string {
  return headOf(bytes.subarray(position), LINE_START).split(/[\r\n]/)[0];
}

function isDimacsBinary(source: Scanner): boolean {
  const scanner = source.withComments("");
  if (scanner.tryCount() < 0 || !scanner.atLineEnd()) return false;
  scanner.skipLine();
  return /^[cp]/.test(scanner.word());
}

/** After a `p` line, DIMACS starts each line with a letter and PACE with a number. */
function formatByProblemLine(source: Scanner): Format | undefined {
  const scanner = source.withComments(DIMACS_COMMENTS);
  seekProblemLine(scanner);
  const line = restOfLine(scanner);
  if (/^p\s+hs\s/i.test(line)) return "pace-hypergraph";
  // An edge list may have a vertex named p or e.
  if (!/^p\s+(\S*\D\s+\d+\s+\d|(edges?|col|ds|td)\s+\S)/i.test(line))
    return /^e \d+ \d+$/.test(line) ? "dimacs" : undefined;
  scanner.skipLine();
  return scanner.seekWord() && scanner.tryCount() >= 0 ? "pace-graph" : "dimacs";
}

/** The formats that the file may be in. Files of bare numbers are told apart by which reading adds up. */
export function candidateFormats(source: Scanner, type: ProblemType | undefined): Format[] {
  const isGraph = type !== undefined && isGraphType(type);
  if (/^\s*%+MatrixMarket/i.test(headOf(source.bytes, LINE_START))) return ["matrix-market"];
  if (isDimacsBinary(source)) return ["dimacs-binary"];
  const scanner = source.withComments("%#");
  if (!scanner.seekWord()) throw scanner.fault("the file is empty, or has only comments", "unknown-format");
  if (/^(\{\s*(["}]|$)|\[\s*([-[{"\]\d]|$))/.test(restOfLine(scanner))) return ["json"];
  const announced = formatByProblemLine(source);
  if (announced) return [announced];
  // JSON behind a remark or a code fence, which is an error best said of JSON.
  if (/^\s*\{\s*"/m.test(headOf(source.bytes, LINE_START))) return ["json"];
  while (/^(c|\/\/)(\s|$)/.test(restOfLine(scanner)) && !isGraph) {
    scanner.skipLine();
    scanner.seekWord();
  }
  if (!/^\d+(\s+[-+.\d][-+.\deE]*)*\s*[-+]?([#%].*)?$/.test(restOfLine(scanner)))
    return isGraph ? ["edge-list", "csv"] : ["csv"];
  return isGraph ? ["metis", "edge-list"] : ["orlib-columns", "orlib-rows", "steiner"];
}
