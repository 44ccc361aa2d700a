// The checker. It reads the caller's data as given, and shares nothing with the solver.

import { show } from "../errors.ts";
import type { ClausesModel, GraphModel, Model, SetsModel, State } from "./model.ts";
import { objectiveOf } from "./objective.ts";
import type { Label } from "./types.ts";

/** One broken constraint. */
export interface Violation {
  /** `uncovered`: an edge, element, set or vertex is not covered. `conflict`: two picks do not go together. */
  readonly kind: "uncovered" | "conflict";
  /** What is not covered (for an edge, its two ends), or the two picks. */
  readonly labels: readonly Label[];
  readonly message: string;
}

export interface Verification<Covered extends Label = Label> {
  readonly feasible: boolean;
  /** The objective of the selection, feasible or not. */
  readonly objective: number;
  /** Every element left out (for a hitting set, every set; for a dominating set, every vertex). */
  readonly uncovered: Covered[];
  /** The first 100 broken constraints. */
  readonly violations: Violation[];
}

const MOST_VIOLATIONS = 100;

class Findings {
  uncovered: Label[] = [];
  /** By message, as a repeated edge counts once. */
  readonly violations = new Map<string, Violation>();

  get full(): boolean {
    return this.violations.size >= MOST_VIOLATIONS;
  }

  add(kind: Violation["kind"], labels: Label[], message: string): void {
    if (!this.full) this.violations.set(message, { kind, labels, message });
  }

  addPair(kind: Violation["kind"], { variables }: Model, u: number, v: number, fault: string): void {
    const labels = [variables.at(Math.min(u, v)), variables.at(Math.max(u, v))];
    this.add(kind, labels, `${show(labels[0])} and ${show(labels[1])} ${fault}`);
  }

  addUncovered(labels: Label[], noun: string, fault: string): void {
    this.uncovered = labels;
    for (const label of labels.slice(0, MOST_VIOLATIONS))
      this.add("uncovered", [label], `${noun} ${show(label)} ${fault}`);
  }
}

function checkEdges(model: GraphModel, state: State, findings: Findings): void {
  const { ends, base } = model;
  const isCover = model.type === "vertex-cover";
  const wrongSum = isCover ? 0 : 2;
  for (let i = 0; i < ends.length; i += 2) {
    if (state[ends[i] - base] + state[ends[i + 1] - base] !== wrongSum) continue;
    if (isCover)
      findings.addPair(
        "uncovered",
        model,
        ends[i] - base,
        ends[i + 1] - base,
        "share an edge, but neither is selected",
      );
    else
      findings.addPair("conflict", model, ends[i] - base, ends[i + 1] - base, "are both selected, but share an edge");
    if (findings.full) return;
  }
}

function checkClique(model: GraphModel, state: State, findings: Findings): void {
  const { ends, base } = model;
  // More vertices than this have more pairs than there are edges, so they already show a fault.
  const mostNeeded = Math.ceil(Math.sqrt(ends.length)) + MOST_VIOLATIONS;
  const picked: number[] = [];
  const ranks = new Int32Array(state.length);
  for (let v = 0; v < state.length && picked.length < mostNeeded; v++) if (state[v]) ranks[v] = picked.push(v);
  const size = picked.length;
  const joined = new Uint8Array(size * size);
  for (let i = 0; i < ends.length; i += 2) {
    const a = ranks[ends[i] - base] - 1;
    if (a < 0) continue;
    const b = ranks[ends[i + 1] - base] - 1;
    if (b >= 0) joined[Math.min(a, b) * size + Math.max(a, b)] = 1;
  }
  for (let a = 0; a < size; a++) {
    for (let b = a + 1; b < size && !findings.full; b++) {
      if (joined[a * size + b]) continue;
      findings.addPair("conflict", model, picked[a], picked[b], "are both selected, but share no edge");
    }
  }
}

function checkDomination({ ends, base, variables }: GraphModel, state: State, findings: Findings): void {
  const alone = state.map((picked) => picked ^ 1);
  for (let i = 0; i < ends.length; i++) if (state[ends[i] - base]) alone[ends[i ^ 1] - base] = 0;
  findings.addUncovered(variables.flagged(alone), "vertex", "is neither selected nor next to a selected one");
}

function checkHitting({ sets, offsets, members, base }: SetsModel, state: State, findings: Findings): void {
  const missed = new Uint8Array(sets.count);
  for (let set = 0; set < missed.length; set++) {
    let i = offsets[set];
    while (i < offsets[set + 1] && !state[members[i] - base]) i++;
    if (i === offsets[set + 1]) missed[set] = 1;
  }
  findings.addUncovered(sets.flagged(missed), "set", "holds no selected element");
}

function checkSets(model: SetsModel, state: State, findings: Findings): void {
  const { type, elements, offsets, members, base } = model;
  const holders = new Int32Array(elements.count).fill(-1);
  const open = new Uint8Array(elements.count).fill(1);
  for (let set = 0; set < state.length; set++) {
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
  if (type !== "set-packing") findings.addUncovered(elements.flagged(open), "element", "is in no selected set");
}

function checkClauses(model: ClausesModel, state: State, findings: Findings): void {
  const { literals, variables } = model;
  const holds = (literal: number): boolean => state[literal >> 1] === (literal & 1);
  for (let i = 0; i < literals.length && !findings.full; i += 2) {
    const [a, b] = [literals[i], literals[i + 1]];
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
}

export function check(model: Model, state: State): Verification {
  const findings = new Findings();
  if (model.type === "clique") checkClique(model, state, findings);
  else if (model.type === "dominating-set") checkDomination(model, state, findings);
  else if (model.shape === "graph") checkEdges(model, state, findings);
  else if (model.type === "hitting-set") checkHitting(model, state, findings);
  else if (model.shape === "sets") checkSets(model, state, findings);
  else if (model.shape === "clauses") checkClauses(model, state, findings);
  const violations = [...findings.violations.values()];
  return {
    feasible: violations.length === 0,
    objective: objectiveOf(model, state),
    uncovered: findings.uncovered,
    violations,
  };
}
