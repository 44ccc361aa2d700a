// The checker. It reads the caller's data as given, and shares nothing with the solver.

import { checkNeeds } from "./check-needs.ts";
import { countsOf } from "./counts.ts";
import { show } from "../support/errors.ts";
import { newBytes, newInts } from "../support/small-arrays.ts";
import { inStretches, NUMBERS_PER_STEP, type Steps } from "../support/steps.ts";
import { checkRows } from "./check-rows.ts";
import { Findings, type Violation } from "./findings.ts";
import type { ClausesModel, GraphModel, Model, SetsModel, State } from "./model.ts";
import { objectiveOf } from "./objective.ts";
import type { Label } from "./types.ts";

export interface Verification<Covered extends Label = Label> {
  readonly feasible: boolean;
  /** The objective of the selection, feasible or not. */
  readonly objective: number;
  /** Every element left out (for a hitting set, every set; for a dominating set, every vertex). */
  readonly uncovered: Covered[];
  /** The broken constraints: the first 100, or `maxViolations`. */
  readonly violations: Violation[];
}

const DEFAULT_MOST = 100;

/** Calls `work` on stretches of [0, count), until enough is found. */
function scan(count: number, findings: Findings, work: (start: number, end: number) => void): Steps<void> {
  return inStretches(count, (start, end) => (findings.full ? count : work(start, end)), NUMBERS_PER_STEP);
}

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
    model.type === "vertex-cover"
      ? ([0, "uncovered", "share an edge, but neither is selected"] as const)
      : ([2, "conflict", "are both selected, but share an edge"] as const);
  return scan(ends.length, findings, (start, end) => {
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
  yield* scan(ends.length, findings, (start, end) => {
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
  yield* scan(ends.length, findings, (start, end) =>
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

function* checkHitting({ sets, offsets, members, base }: SetsModel, state: State, findings: Findings): Steps<void> {
  const missed = newBytes(sets.count);
  yield* inStretches(missed.length, (start, end) => {
    for (let set = start; set < end; set++) {
      let isHit = 0;
      for (let i = offsets[set], last = offsets[set + 1]; i < last; i++) isHit |= state[members[i] - base];
      missed[set] = isHit ^ 1;
    }
  });
  findings.addUncovered(sets.flagged(missed), "set", "holds no selected element");
}

function* checkSets(model: SetsModel, state: State, findings: Findings): Steps<void> {
  const { type, elements, offsets, members, base } = model;
  const holders = newInts(elements.count).fill(-1);
  const open = newBytes(elements.count).fill(1);
  yield* inStretches(state.length, (start, end) => {
    for (let set = start; set < end; set++) {
      if (!state[set]) continue;
      for (let i = offsets[set]; i < offsets[set + 1]; i++) {
        const element = members[i] - base;
        const holder = holders[element];
        if (type !== "set-cover" && holder >= 0 && holder !== set && !findings.full) {
          findings.addPair(
            "conflict",
            model,
            holder,
            set,
            `are both selected, but share element ${show(elements.at(element))}`,
          );
        }
        holders[element] = set;
        open[element] = 0;
      }
    }
  });
  if (type !== "set-packing") findings.addUncovered(elements.flagged(open), "element", "is in no selected set");
}

function checkClauses(model: ClausesModel, state: State, findings: Findings): Steps<void> {
  const { literals, variables } = model;
  const holds = (literal: number): boolean => state[literal >> 1] === (literal & 1);
  return scan(literals.length, findings, (start, end) => {
    for (let i = start; i < end; i += 2) {
      const a = literals[i];
      const b = literals[i + 1];
      if (!holds(a) || !holds(b)) continue;
      if (b & 1) {
        findings.addPair("conflict", model, a >> 1, b >> 1, "are both selected, against not-both");
      } else if (a & 1) {
        const labels = [variables.at(a >> 1), variables.at(b >> 1)];
        findings.add("conflict", labels, `${show(labels[0])} is selected and implies ${show(labels[1])}, which is not`);
      } else {
        findings.addPair("uncovered", model, a >> 1, b >> 1, "are both left out, against at-least-one");
      }
    }
  });
}

export function* check(model: Model, state: State, most = DEFAULT_MOST): Steps<Verification> {
  const findings = new Findings(most);
  const counts = model.needs?.isPlain === false ? yield* countsOf(model as SetsModel | GraphModel, state) : undefined;
  if (model.needs && counts) checkNeeds(model, model.needs, state, counts, findings);
  else if (model.type === "clique") yield* checkClique(model, state, findings);
  else if (model.type === "dominating-set") yield* checkDomination(model, state, findings);
  else if (model.shape === "graph") yield* checkEdges(model, state, findings);
  else if (model.type === "hitting-set") yield* checkHitting(model, state, findings);
  else if (model.shape === "sets") yield* checkSets(model, state, findings);
  else if (model.shape === "clauses") yield* checkClauses(model, state, findings);
  else if (model.shape === "linear") yield* checkRows(model, model, state, findings);
  if (model.limits) yield* checkRows(model.limits, model, state, findings);
  const violations = [...findings.violations.values()];
  return {
    feasible: violations.length === 0,
    objective: objectiveOf(model, state, counts),
    uncovered: findings.uncovered,
    violations,
  };
}
