// The benchmark is fair only if its three engines do the same work.

import { describe, expect, test } from "vitest";
import { loopCases, methodCases, randomGraph, randomPartition } from "../../bench/kernels/cases.ts";
import { loadEngine } from "../../bench/kernels/engines.ts";
import { Task } from "../../bench/kernels/tasks.ts";

const engines = {};
for (const name of ["javascript", "scalar", "simd"]) engines[name] = await loadEngine(name);
const graphs = [randomGraph("small", 70, 0.3), randomGraph("dense", 203, 0.5), randomGraph("sparse", 1501, 0.005)];
const named = (cases) => cases.map((one) => [`${one.name}, ${one.input.name}`, one]);

describe.each(["javascript", "scalar"])("the %s twin gives the kernel's output", (twin) => {
  test.each(named(loopCases(graphs)))("%s", (_, { task, input, count }) => {
    const outputOf = (engine, seed, steps) => {
      const loop = engines[engine].prepare(task, input, seed);
      loop.run(steps);
      return [...loop.output()].map((value) => value + 0);
    };
    const steps = task === Task.Euler ? 10 : 3 * count;
    for (const seed of [1, 2]) {
      const expected = outputOf("simd", seed, steps);
      // The twin of the Euler step rounds less often.
      const near = task === Task.Euler ? expected.map((value) => expect.closeTo(value, 2)) : expected;
      expect(outputOf(twin, seed, steps)).toEqual(near);
    }
    if (task !== Task.Coarsening) expect(outputOf(twin, 1, steps)).not.toEqual(outputOf(twin, 1, 0));
  });

  const smaller = [graphs[0], randomGraph("sparse", 150, 0.03)];
  test.each(named(methodCases(smaller, randomPartition("partition", 60, 20))))("%s", (_, method) => {
    for (const seed of [1, 2]) {
      const picked = engines.simd.solve({ ...method, count: 40 }, seed);
      expect(picked.length).toBeGreaterThan(1);
      expect(engines[twin].solve({ ...method, count: 40 }, seed)).toEqual(picked);
    }
  });
});
