import loadHighs from "highs";
import { range } from "../../src/generate/draw.ts";
import { type Label, type Problem, verify } from "../../src/index.ts";
import { highsModel } from "../peers/highs-model.ts";
import { instanceOf } from "../support/instances.ts";
import { mean } from "../../src/support/statistics.ts";
import { Table } from "../support/table.ts";

export interface Context {
  /** The seeds of a sample of the paper's size, or of a share of it. */
  seeds(paperSize: number): number[];
  readonly folder: string | undefined;
}

export function contextFor(share: number, folder: string | undefined): Context {
  return { folder, seeds: (paperSize) => range(Math.max(2, Math.round(share * paperSize))).map((i) => i + 1) };
}

const highs = await loadHighs();

/** From an independent solver, if it proves it in time. Weights must be whole. */
export function optimumWithin(problem: Problem, seconds: number): number | undefined {
  const { model } = instanceOf(problem);
  const program = highs.createModel(highsModel(model));
  program.options.set({ output_flag: false, mip_rel_gap: 0, time_limit: seconds });
  program.run();
  const isProved = program.getModelStatus() === highs.constants.modelStatus.optimal;
  const optimum = isProved ? Math.round(model.sense * program.getObjectiveValue()) : undefined;
  program.dispose();
  return optimum;
}

export function optimumOf(problem: Problem): number {
  const optimum = optimumWithin(problem, 3600);
  if (optimum === undefined) throw new Error("HiGHS found no optimum");
  return optimum;
}

/** A baseline's objective, once its answer has been checked. */
export function valueOf(problem: Problem, selected: readonly Label[]): number {
  const { feasible, objective, violations } = verify(problem, selected);
  if (!feasible) throw new Error(`a baseline gave a wrong answer: ${violations[0].message}`);
  return objective;
}

export function percent(outcomes: readonly boolean[]): number {
  return 100 * mean(outcomes.map(Number));
}

/** Ours, and the paper's in brackets. */
export function beside(ours: number, paper: number | undefined, digits = 1): string {
  return (Number.isFinite(ours) ? ours.toFixed(digits) : "-") + (paper === undefined ? "" : ` (${paper})`);
}

export function startTable(title: string, firstWidth: number, ...headings: string[]): Table {
  console.log(`\n${title}\n`);
  return new Table(Object.fromEntries(headings.map((heading, i) => [heading, i === 0 ? firstWidth : 13])));
}
