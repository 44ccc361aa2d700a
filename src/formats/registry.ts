import { readDimacs, readDimacsBinary } from "./readers/dimacs.ts";
import { readMatrixMarket } from "./readers/matrix-market.ts";
import { readMetis } from "./readers/metis.ts";
import { readOrlibColumns, readOrlibRows, readSteiner } from "./readers/orlib.ts";
import { readPaceGraph, readPaceHypergraph } from "./readers/pace.ts";

/** The formats that number their vertices or sets. */
export const READERS = {
  dimacs: readDimacs,
  "dimacs-binary": readDimacsBinary,
  metis: readMetis,
  "pace-graph": readPaceGraph,
  "pace-hypergraph": readPaceHypergraph,
  "orlib-rows": readOrlibRows,
  "orlib-columns": readOrlibColumns,
  steiner: readSteiner,
  "matrix-market": readMatrixMarket,
} as const;

export type NumberedFormat = keyof typeof READERS;

export type Format =
  | "dimacs"
  | "dimacs-binary"
  | "metis"
  | "pace-graph"
  | "pace-hypergraph"
  | "orlib-rows"
  | "orlib-columns"
  | "steiner"
  | "matrix-market"
  | "edge-list"
  | "csv"
  | "json";

export const FORMATS: readonly Format[] = [...(Object.keys(READERS) as NumberedFormat[]), "edge-list", "csv", "json"];

export function isNumberedFormat(format: Format): format is NumberedFormat {
  return format in READERS;
}
