// The types whose data is a graph.

import { type Argument, call, type Call, indices, reals } from "../../kernel/call.ts";
import { newBytes, newInts } from "../../support/small-arrays.ts";
import type { Steps } from "../../support/steps.ts";
import type { Definition } from "../definition.ts";
import { costsOf, limitedJob, limitRows } from "../encode-needs.ts";
import { Findings } from "../findings.ts";
import type { GraphForms, GraphType, Wish, Wishing } from "../forms.ts";
import type { GraphModel, State } from "../model.ts";
import { graphFieldNames, type GraphTraits, readGraph, spellOutGraph } from "../read-graph.ts";
import { COVER_FIELDS, withNeeds } from "../read-needs.ts";

// The loops over edges take arrays and not a model, whose many shapes would undo their compiled code.

/** Where in `ends` the next edge with this many picked ends starts. */
function nextEdgeWith(picks: number, ends: Int32Array, base: number, state: State, start: number, end: number): number {
  let i = start;
  while (i < end && state[(ends[i] - base) | 0] + state[(ends[i | 1] - base) | 0] !== picks) i = (i + 2) | 0;
  return i;
}

/** The same for two picked ends. A clique has few vertices, so the second end seldom needs a look. */
function nextEdgeInside(ends: Int32Array, base: number, state: State, start: number, end: number): number {
  let i = start;
  while (i < end && (state[(ends[i] - base) | 0] === 0 || state[(ends[i | 1] - base) | 0] === 0)) i = (i + 2) | 0;
  return i;
}

function checkEdges(model: GraphModel, state: State, findings: Findings): Steps<void> {
  const { ends, base } = model;
  const [wrongSum, kind, fault] =
    model.sense > 0
      ? ([0, "uncovered", "share an edge, but neither is selected"] as const)
      : ([2, "conflict", "are both selected, but share an edge"] as const);
  return findings.scan(ends.length, (start, end) => {
    for (let i = start; (i = nextEdgeWith(wrongSum, ends, base, state, i, end)) < end; i += 2)
      findings.addPair(kind, model, ends[i] - base, ends[i + 1] - base, fault);
  });
}

function* checkClique(model: GraphModel, state: State, findings: Findings): Steps<void> {
  const { ends, base } = model;
  // More vertices than this have more pairs than there are edges, so they already show enough faults.
  const mostNeeded = Math.ceil(Math.sqrt(ends.length + 2 * findings.most)) + 1;
  const picked: number[] = [];
  const ranks = newInts(state.length);
  for (let v = 0; v < state.length && picked.length < mostNeeded; v++) if (state[v]) ranks[v] = picked.push(v);
  const size = picked.length;
  const joined = newBytes(size * size);
  yield* findings.scan(ends.length, (start, end) => {
    for (let i = start; (i = nextEdgeInside(ends, base, state, i, end)) < end; i += 2) {
      const a = ranks[ends[i] - base] - 1;
      const b = ranks[ends[i + 1] - base] - 1;
      if (a >= 0 && b >= 0) joined[Math.min(a, b) * size + Math.max(a, b)] = 1;
    }
  });
  for (let a = 0; a < size; a++) {
    for (let b = a + 1; b < size && !findings.full; b++) {
      if (joined[a * size + b]) continue;
      findings.addPair("conflict", model, picked[a], picked[b], "are both selected, but share no edge");
    }
  }
}

function markNeighbours(
  ends: Int32Array,
  base: number,
  state: State,
  marks: Uint8Array,
  bothWays: number,
  start: number,
  end: number,
): void {
  for (let i = start; i < end; i += 2) {
    const u = (ends[i] - base) | 0;
    const v = (ends[i | 1] - base) | 0;
    marks[u] |= state[v] & bothWays;
    marks[v] |= state[u];
  }
}

function* checkDomination(model: GraphModel, state: State, findings: Findings): Steps<void> {
  const { ends, base, variables, isDirected } = model;
  const dominated = state.slice();
  yield* findings.scan(ends.length, (start, end) =>
    markNeighbours(ends, base, state, dominated, Number(!isDirected), start, end),
  );
  if (!dominated.includes(0)) return;
  const alone = variables.flagged(dominated.map((flag) => flag ^ 1));
  findings.addUncovered(
    alone,
    "vertex",
    `is neither selected nor ${isDirected ? "at the head of an arc from" : "next to"} a selected one`,
  );
}

/** `GraphKind` in assembly/problems/graph-job.ts. */
const [INDEPENDENT_SET, VERTEX_COVER, CLIQUE] = [0, 1, 2];

const endsOf = ({ ends, variables, base }: GraphModel): Argument => indices(ends, variables.count, base);

type Solving = Pick<Definition<string, unknown, GraphModel>, "encoding" | "encode" | "encodeLimited">;

function asConflicts(kind: number): Solving {
  return {
    encoding: "conflicts",
    encode: (model) => call("graphJob", kind, reals(model.weights), endsOf(model)),
    encodeLimited: (model) => call("limitedGraphJob", kind, reals(costsOf(model)), endsOf(model), limitRows(model)),
  };
}

function dominatingJob(model: GraphModel): Call {
  return call("dominatingJob", reals(model.weights), endsOf(model), model.isDirected);
}

function onGraph<T extends GraphType, Taken extends Wish = never>(
  traits: GraphTraits & { readonly type: T; readonly needs?: readonly Taken[] },
  check: typeof checkEdges,
  solving: Solving,
): Definition<T, GraphForms<T> & Wishing<Taken>, GraphModel> {
  return {
    ...traits,
    ...solving,
    shape: "graph",
    isWritable: true,
    fields: (problem) => [...graphFieldNames(problem), "weights", "defaultWeight", "constraints"],
    spellOut: spellOutGraph,
    read: (problem, firstIndex) => withNeeds(readGraph(traits, problem, firstIndex), problem, firstIndex),
    check,
  };
}

export const GRAPHS = [
  onGraph({ type: "independent-set", sense: -1 }, checkEdges, asConflicts(INDEPENDENT_SET)),
  onGraph({ type: "vertex-cover", sense: 1 }, checkEdges, asConflicts(VERTEX_COVER)),
  onGraph({ type: "clique", sense: -1 }, checkClique, asConflicts(CLIQUE)),
  onGraph({ type: "dominating-set", sense: 1, holding: "cover", needs: COVER_FIELDS }, checkDomination, {
    encoding: "covers",
    encode: dominatingJob,
    encodeLimited: (model) => limitedJob(model, dominatingJob(model)),
  }),
] as const;
