import { isLimited, type Model } from "../../problems/model.ts";
import { definitionOf } from "../../problems/table.ts";
import { invalidOption } from "../../support/errors.ts";
import { json } from "./json.ts";
import { csv, edgeList } from "./labelled.ts";
import { lp } from "./lp.ts";
import { mps } from "./mps.ts";
import { needsFields } from "./needs.ts";
import { opb } from "./opb.ts";
import * as numbered from "./numbered.ts";

export type Chunks = Iterable<string | Uint8Array>;

interface Writer {
  write(model: Model): Chunks;
  readonly shapes: readonly Model["shape"][];
  readonly extensions: readonly string[];
  readonly hasWeights: boolean;
  readonly hasLabels: boolean;
}

const GRAPH = { shapes: ["graph"], hasWeights: true, hasLabels: false } as const;
const SETS = { ...GRAPH, shapes: ["sets"] } as const;
const BOTH = { ...GRAPH, shapes: ["graph", "sets"] } as const;
const ALL = { ...GRAPH, shapes: ["graph", "sets", "qubo", "clauses", "linear"] } as const;

const TABLE = {
  json: { ...ALL, write: json, extensions: [".json"], hasLabels: true },
  csv: { ...BOTH, write: csv, extensions: [".csv"], hasLabels: true },
  "edge-list": { ...GRAPH, write: edgeList, extensions: [".edges", ".edgelist"], hasLabels: true, hasWeights: false },
  "matrix-market": { ...BOTH, write: numbered.matrixMarket, extensions: [".mtx"], hasWeights: false },
  dimacs: { ...GRAPH, write: numbered.dimacs, extensions: [".clq", ".col", ".mis", ".dimacs"] },
  "dimacs-binary": { ...GRAPH, write: numbered.dimacsBinary, extensions: [".b"] },
  metis: { ...GRAPH, write: numbered.metis, extensions: [".graph", ".metis"] },
  "pace-graph": { ...GRAPH, write: numbered.paceGraph, extensions: [".gr"], hasWeights: false },
  "pace-hypergraph": { ...SETS, write: numbered.paceHypergraph, extensions: [".hgr"], hasWeights: false },
  "orlib-rows": { ...SETS, write: numbered.orlibRows, extensions: [".scp"] },
  "orlib-columns": { ...SETS, write: numbered.orlibColumns, extensions: [] },
  steiner: { ...SETS, write: numbered.steiner, extensions: [], hasWeights: false },
  lp: { ...ALL, write: lp, extensions: [".lp"] },
  mps: { ...ALL, write: mps, extensions: [".mps"] },
  "mps-objsense": { ...ALL, write: (model) => mps(model, true), extensions: [] },
  opb: { ...ALL, write: opb, extensions: [".opb"] },
} satisfies Record<string, Writer>;

export type WrittenFormat = keyof typeof TABLE;
export const WRITERS: Readonly<Record<WrittenFormat, Writer>> = TABLE;

export const WRITTEN_FORMATS = Object.keys(WRITERS) as WrittenFormat[];

/** The file, in pieces. What the format cannot hold is an error, never dropped. */
export function writeProblem(model: Model, format: WrittenFormat): Chunks {
  const writer = WRITERS[format];
  if (!definitionOf(model.type).isWritable) throw invalidOption(`no format can hold a problem of type ${model.type}`);
  if (!writer.shapes.includes(model.shape)) {
    const able = WRITTEN_FORMATS.filter((other) => WRITERS[other].shapes.includes(model.shape));
    throw invalidOption(`${format} cannot hold a problem of type ${model.type}; these can: ${able.join(", ")}`);
  }
  if ((isLimited(model) || needsFields(model).length > 0) && writer.shapes !== ALL.shapes)
    throw invalidOption(`${format} cannot hold budgets, demands or constraints; json, lp, mps and opb can`);
  if (!writer.hasWeights && numbered.isWeighted(model))
    throw invalidOption(`${format} cannot hold weights; --unweighted drops them`);
  if (model.shape === "graph" && model.isDirected && writer.shapes !== ALL.shapes)
    throw invalidOption(`${format} cannot hold direction; json, lp, mps and opb can, and --no-directed drops it`);
  return writer.write(model);
}
