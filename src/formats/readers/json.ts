import { CoverpackError, inFile, show } from "../../support/errors.ts";
import { checkChoice, isRecord } from "../../support/guards.ts";
import { GRAPH_TYPES, isGraphType, isSetsType } from "../../problems/model.ts";
import { graphFields } from "../../problems/node-link.ts";
import { readProblem } from "../../problems/read.ts";
import type { Problem } from "../../problems/types.ts";
import { finishNow } from "../../support/steps.ts";
import { headOf, toText } from "../text/encoding.ts";
import { checkJson, readJson } from "../text/json-text.ts";
import type { ParseOptions } from "../options.ts";

function problemIn(data: unknown, { type, weightColumn }: ParseOptions): unknown {
  if (Array.isArray(data) && type && isGraphType(type)) return { type, edges: data };
  if (Array.isArray(data) && type && isSetsType(type)) return { type, sets: data };
  if (!isRecord(data)) throw new CoverpackError("invalid-file", `a problem is an object, not ${show(data)}`);
  const graph = "nodes" in data ? data : data.graph;
  if (graph === undefined) return type ? { ...data, type } : data;
  const fields = finishNow(graphFields(graph, weightColumn === undefined ? undefined : String(weightColumn)));
  const rest = graph === data ? {} : { ...data, graph: undefined };
  return { ...fields, ...rest, type: checkChoice(type ?? data.type, GRAPH_TYPES, "graph problem", "invalid-option") };
}

/** A problem as `solve` takes it, or a node-link graph. `type`, if given, replaces the file's own. */
export function readJsonProblem(bytes: Uint8Array, options: ParseOptions): Problem {
  // What is wrong at the start of a long file is said before the rest is decoded.
  checkJson(headOf(bytes, 1000).replace(/"[^]*/, ""), options.file);
  const data = readJson(toText(bytes, options), options.file);
  return inFile({ file: options.file }, () => {
    const problem = problemIn(data, options);
    finishNow(readProblem(problem));
    return problem as Problem;
  });
}
