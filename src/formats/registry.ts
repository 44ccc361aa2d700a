// Every format that is read. A new one is a file in readers/ and an entry here.

import type { FileFormat } from "./format.ts";
import { adjacencyList } from "./readers/adjacency-list.ts";
import { csv } from "./readers/csv.ts";
import { dimacs, dimacsBinary } from "./readers/dimacs.ts";
import { edgeList } from "./readers/edge-list.ts";
import { gml } from "./readers/gml.ts";
import { graphml } from "./readers/graphml.ts";
import { hmetis } from "./readers/hmetis.ts";
import { json } from "./readers/json.ts";
import { konect } from "./readers/konect.ts";
import { lp } from "./readers/lp.ts";
import { matrixMarket } from "./readers/matrix-market.ts";
import { metis } from "./readers/metis.ts";
import { mps } from "./readers/mps.ts";
import { opb } from "./readers/opb.ts";
import { orlibColumns, orlibRows, steiner } from "./readers/orlib.ts";
import { paceGraph, paceHypergraph } from "./readers/pace.ts";
import { pajek } from "./readers/pajek.ts";
import { biqMac, maxCut, orlibBqp, qbsolv, quboTriples } from "./readers/qubo.ts";

/** Of two that a file fits equally well, the earlier is named. */
export const READERS = {
  "matrix-market": matrixMarket,
  "dimacs-binary": dimacsBinary,
  konect,
  gml,
  graphml,
  pajek,
  qbsolv,
  "pace-hypergraph": paceHypergraph,
  "pace-graph": paceGraph,
  dimacs,
  metis,
  "orlib-columns": orlibColumns,
  "orlib-rows": orlibRows,
  steiner,
  hmetis,
  "qubo-triples": quboTriples,
  "biq-mac": biqMac,
  "orlib-bqp": orlibBqp,
  "max-cut": maxCut,
  "adjacency-list": adjacencyList,
  "edge-list": edgeList,
  json,
  csv,
  lp,
  mps,
  opb,
} satisfies Record<string, FileFormat>;

export type Format = keyof typeof READERS;

export function formatNames(): Format[] {
  return Object.keys(READERS) as Format[];
}
