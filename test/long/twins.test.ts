// The benchmark is fair only if its three engines do the same work.

import { describe, expect, test } from "vitest";
import { caseOf, randomGraph, randomPartition } from "../../src/bench/cases.ts";
import { CATALOGUE } from "../../src/bench/catalogue.ts";
import { engineOf } from "../../src/bench/engines.ts";
import { compileEngines } from "../../src/bench/modules.ts";
import { Task } from "../../src/bench/tasks.ts";
import { mean } from "../../src/support/statistics.ts";

const engines = {};
for (const [name, { loops, kernel }] of Object.entries(compileEngines())) engines[name] = engineOf(loops, !!kernel);

const INPUTS = {
  loop: { small: randomGraph(70, 0.3), dense: randomGraph(403, 0.5), sparse: randomGraph(1501, 0.005) },
  method: { dense: randomGraph(70, 0.3), sparse: randomGraph(150, 0.03), partition: randomPartition(60, 20) },
};
const CASES = CATALOGUE.map((one) => [`${one.name}, ${one.input}`, caseOf(one, INPUTS[one.kind][one.input])]);
const casesOf = (...tasks) => CASES.filter(([, { task }]) => tasks.includes(task));
const seeds = (count) => Array.from({ length: count }, (_, i) => i + 1);

function outputOf(engine, one, seed, steps) {
  const loop = engines[engine].prepare(one, seed);
  loop.run(steps);
  return [...loop.output()].map((value) => value + 0);
}

/** Their means differ by less than four standard errors. */
function expectAlike(first, second) {
  const squaredError = (values) => mean(values.map((value) => (value - mean(values)) ** 2)) / values.length;
  expect(mean(first)).toBeGreaterThan(1);
  expect(Math.abs(mean(first) - mean(second))).toBeLessThanOrEqual(
    4 * Math.sqrt(squaredError(first) + squaredError(second)),
  );
}

describe.each(["javascript", "scalar"])("the %s twin", (twin) => {
  const { DeltaC, Penalties, Coarsening, Euler, Swaps, Boltzmann, Adaptive, Multiscale, Annealing } = Task;

  test.each(casesOf(DeltaC, Penalties, Coarsening, Euler, Swaps))("gives the kernel's output: %s", (_, one) => {
    // Fewer increments than take a penalty to its ceiling, which each engine sets to suit its lanes.
    const steps = one.task === Euler || one.task === Penalties ? 10 : 3 * one.count;
    for (const seed of [1, 2]) {
      const expected = outputOf("simd", one, seed, steps);
      // The twin of the Euler step rounds less often.
      const near = one.task === Euler ? expected.map((value) => expect.closeTo(value, 2)) : expected;
      expect(outputOf(twin, one, seed, steps)).toEqual(near);
    }
    if (one.task !== Coarsening) expect(outputOf(twin, one, 1, steps)).not.toEqual(outputOf(twin, one, 1, 0));
  });

  test.each(casesOf(Task.Sigmoid))("has as many units on and flipping, under the same pressure: %s", (_, one) => {
    const figuresOf = (engine) =>
      seeds(60).map((seed) => {
        const [before, after] = [5, 6].map((sweeps) => outputOf(engine, one, seed, sweeps));
        const flips = after.filter((code, unit) => (code ^ before[unit]) & 1).length;
        return { flips, on: after.filter((code) => code & 1).length, pressure: mean(after) };
      });
    const both = [figuresOf("simd"), figuresOf(twin)];
    for (const name of ["flips", "on", "pressure"]) expectAlike(...both.map((runs) => runs.map((run) => run[name])));
  });

  test.each(casesOf(Boltzmann, Adaptive, Multiscale, Annealing))("picks as many as the method: %s", (_, one) => {
    expectAlike(...["simd", twin].map((engine) => seeds(12).map((seed) => engines[engine].solve(one, seed).length)));
  });

  test.each(casesOf(Task.Attraction))("picks what the method picks: %s", (_, one) => {
    const short = { ...one, count: 40 };
    const picked = engines.simd.solve(short, 1);
    expect(picked.length).toBeGreaterThan(1);
    expect(engines[twin].solve(short, 1)).toEqual(picked);
  });
});
