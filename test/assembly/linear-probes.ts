// The domain, the LU factors and the simplex method, each alone.

import { IN, OUT } from "../../assembly/base/answers/reduction";
import { DECISION } from "../../assembly/base/answers/trail";
import { Bytes, Ints, newReals, Reals } from "../../assembly/base/structures/flat";
import { Rows } from "../../assembly/base/structures/matrix";
import { Domain } from "../../assembly/encodings/linear/domain";
import { Program } from "../../assembly/encodings/linear/program";
import { DualSimplex, Outcome } from "../../assembly/proof/simplex/dual-simplex";
import { Factorisation } from "../../assembly/proof/simplex/factorisation";
import { Relaxation } from "../../assembly/proof/simplex/relaxation";
import { SafeBound } from "../../assembly/proof/simplex/safe-bound";
import { SparseVector } from "../../assembly/proof/simplex/sparse-vector";

export function probeDomain(rows: Rows, bounds: Reals): Domain {
  const program = new Program(rows, newReals(bounds.length / 2));
  program.bounds.copyFrom(bounds);
  return new Domain(program);
}

/** With a literal of -1, it only propagates. */
export function probeTighten(domain: Domain, literal: i32, bound: f64): bool {
  if (literal >= 0) domain.tighten(literal, bound, DECISION);
  return domain.propagate();
}

export function probeUndo(domain: Domain, depth: i32): void {
  domain.undoTo(depth);
}

export function probeBounds(domain: Domain): Reals {
  return domain.trail.bounds;
}

export function probeDepth(domain: Domain): i32 {
  return domain.depth;
}

/** The literal, the reason and the previous bound. */
export function probeChange(domain: Domain, place: i32): Reals {
  const figures = newReals(3);
  figures[0] = domain.trail.changeAt(place).literal;
  figures[1] = domain.trail.changeAt(place).reason;
  figures[2] = domain.trail.changeAt(place).previousBound;
  return figures;
}

function sparse(values: Reals): SparseVector {
  const vector = new SparseVector(values.length);
  for (let i = 0; i < values.length; i++) if (values[i] != 0) vector.put(i, values[i]);
  return vector;
}

export function probeFactorise(columns: Rows, basics: Ints): Factorisation | null {
  const factors = new Factorisation(basics.length);
  return factors.factorise(columns, basics, basics.length) ? factors : null;
}

export function probeSolve(factors: Factorisation, values: Reals, isTransposed: bool): Reals {
  const result = new SparseVector(values.length);
  if (isTransposed) factors.solveTransposed(sparse(values), result, false);
  else factors.solve(sparse(values), result, false);
  return result.values;
}

/** Puts the column at this position of the basis, unless its pivot there is small. */
export function probeUpdate(factors: Factorisation, position: i32, column: Reals): bool {
  const unit = new SparseVector(column.length);
  const result = new SparseVector(column.length);
  unit.put(position, 1);
  factors.solveTransposed(unit, result, true);
  factors.solve(sparse(column), result, true);
  if (abs(result.values[position]) < 0.05) return false;
  factors.update(position, result.values[position]);
  return true;
}

export function probeUndoUpdates(factors: Factorisation, updates: i32): void {
  factors.undoTo(updates);
}

export function probeSimplex(rows: Rows, costs: Reals): DualSimplex {
  const simplex = new DualSimplex(new Relaxation(new Program(rows, costs), rows.count, 1));
  simplex.restart();
  return simplex;
}

/** Goes on from the last basis. Returns the safe bound, which is infinite if it refutes the fates, and then the values. */
export function probeRelaxation(simplex: DualSimplex, fates: Bytes): Reals {
  for (let i = 0; i < fates.length; i++) simplex.setBounds(i, f64(fates[i] == IN), f64(fates[i] != OUT));
  const outcome = simplex.run(Infinity, i64.MAX_VALUE, simplex.iterations + 10_000);
  const safe = new SafeBound(simplex.lp, fates);
  const figures = newReals(1 + fates.length).fill(NaN);
  if (outcome == Outcome.Optimal) figures[0] = safe.compute();
  if (outcome == Outcome.Infeasible && safe.refutes(simplex)) figures[0] = Infinity;
  for (let i = 0; i < fates.length; i++) figures[1 + i] = simplex.lp.values[i];
  return figures;
}
