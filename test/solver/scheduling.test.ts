import { largeCover, largeGraph } from "../../bench/scale/large.ts";
import { describe, expect, test } from "vitest";
import { solveSync as shippedSolveSync } from "../../dist/index.js";
import { solve, solveSync, verify } from "../../src/index.ts";
import { Kernel } from "../../src/kernel/kernel.ts";
import { HARD, randomEdges, randomSets, randomWeights, withoutTimes } from "../support/instances.ts";

const COVER = { type: "set-cover", sets: randomSets(500, 300, 8) };

describe("the same seed gives the same answer", () => {
  const options = { seed: "same", workLimit: 5e6 };

  test.each([HARD, COVER])("twice, in slices, and from the shipped kernel: $type", async (problem) => {
    const first = withoutTimes(solveSync(problem, options));
    expect(withoutTimes(solveSync(problem, options))).toEqual(first);
    expect(withoutTimes(await solve(problem, { ...options, onProgress() {} }))).toEqual(first);
    expect(withoutTimes(shippedSolveSync(problem, options))).toEqual(first);
  });

  test("and another seed another", () => {
    const answers = [1, 2, 3].map((seed) => solveSync(HARD, { ...options, seed }).selected.join());
    expect(new Set(answers).size).toBeGreaterThan(1);
  });

  test("with two solves interleaved", async () => {
    const order = [];
    const tracked = (problem, name) => solve(problem, { workLimit: 3e7, onProgress: () => order.push(name) });
    const together = await Promise.all([tracked(HARD, "a"), tracked(COVER, "b")]);
    expect(order.join("")).toMatch(/ab.*a|ba.*b/);
    expect(together.map(withoutTimes)).toEqual(
      [HARD, COVER].map((problem) => withoutTimes(solveSync(problem, { workLimit: 3e7 }))),
    );
  });

  test("with a solve inside another's progress callback", () => {
    const nested = solveSync(HARD, { ...options, onProgress: () => solveSync(COVER, { workLimit: 1e5 }) });
    expect(withoutTimes(nested)).toEqual(withoutTimes(solveSync(HARD, options)));
  });

  test("with many solves at once, which share a few instances", async () => {
    let mostBusy = 0;
    const onProgress = () => (mostBusy = Math.max(mostBusy, Kernel.busyCount));
    const results = await Promise.all(Array.from({ length: 80 }, () => solve(HARD, { workLimit: 1e6, onProgress })));
    expect(new Set(results.map(({ selected }) => selected.join())).size).toBe(1);
    expect(mostBusy).toBeLessThanOrEqual(32);
    expect(Kernel.busyCount).toBe(0);
  });
});

describe("a stopped solve returns its best answer", () => {
  function expectStopped(problem, result, stoppedBy) {
    expect(result).toMatchObject({ status: "feasible", stoppedBy });
    expect(verify(problem, result)).toMatchObject({ feasible: true, objective: result.objective });
  }

  test("at the time limit, and not before", async () => {
    const result = await solve(HARD, { timeLimitMs: 60 });
    expectStopped(HARD, result, "time-limit");
    expect(result.elapsedMs).toBeGreaterThanOrEqual(60);
    expect(result.timeToBestMs).toBeLessThanOrEqual(result.elapsedMs);
  });

  test("at the work limit", () => {
    const result = solveSync(HARD, { workLimit: 3e6 });
    expectStopped(HARD, result, "work-limit");
    expect(result.work).toBeGreaterThanOrEqual(3e6);
    expect(result.work).toBeLessThan(3.1e6);
  });

  test("at the target, whichever the sense", () => {
    for (const problem of [HARD, COVER]) {
      const target = solveSync(problem, { workLimit: 3e6 }).objective;
      const result = solveSync(problem, { target, timeLimitMs: 50_000 });
      expectStopped(problem, result, "target");
      expect(result.objective).toBe(target);
    }
  });

  test("on an abort from a timer, which the solve leaves room for", async () => {
    expectStopped(HARD, await solve(HARD, { timeLimitMs: 50_000, signal: AbortSignal.timeout(100) }), "abort");
  });

  test("on a signal that is already aborted", async () => {
    const problem = { type: "independent-set", edges: randomEdges(200, 2000) };
    expectStopped(problem, await solve(problem, { signal: AbortSignal.abort() }), "abort");
  });

  test("at any point of its preparation, and never worse than its warm start", () => {
    const problem = { ...COVER, weights: randomWeights(800) };
    const start = solveSync(problem, { workLimit: 5e6 });
    for (let workLimit = 0; workLimit < 3e5; workLimit += 7001) {
      expect(solveSync(problem, { workLimit, initial: start.selected }).objective).toBeLessThanOrEqual(start.objective);
    }
  });

  test("or says unknown, if it was stopped while the problem was being read", () => {
    const result = solveSync({ type: "clique", edges: randomEdges(1000, 40_000) }, { timeLimitMs: 0 });
    expect(result).toMatchObject({ status: "unknown", objective: null, stoppedBy: "time-limit" });
  });
});

test("progress never gets worse, is always feasible, and ends with the result", async () => {
  const reports = [];
  const result = await solve(COVER, { timeLimitMs: 350, onProgress: (progress) => reports.push(progress) });
  const objectives = reports.map(({ objective }) => objective).filter((objective) => objective !== null);
  expect(objectives.length).toBeGreaterThan(1);
  expect(objectives).toEqual(objectives.toSorted((a, b) => b - a));
  for (const report of reports.slice(-objectives.length)) {
    expect(verify(COVER, report)).toMatchObject({ feasible: true, objective: report.objective });
  }
  expect(result).toMatchObject(reports.at(-1));
});

test("an error in the progress callback rejects the solve, and frees its instance", async () => {
  const onProgress = () => {
    throw new Error("mine");
  };
  await expect(solve(HARD, { onProgress })).rejects.toThrow("mine");
  expect(Kernel.busyCount).toBe(0);
});

test("a loop of small solves does not starve the event loop", async () => {
  let fired = false;
  setTimeout(() => (fired = true), 1);
  for (let count = 0; !fired && count < 100_000; count++) await solve({ type: "clique", edges: [[1, 2]] });
  expect(fired).toBe(true);
});

test("thousands of solves dropped in the middle leave nothing behind in the instance", () => {
  const problem = { type: "independent-set", edges: randomEdges(20, 40) };
  const work = new Set(
    Array.from({ length: 5000 }, () => shippedSolveSync(problem, { method: "annealing", workLimit: 5000 }).work),
  );
  expect(work.size).toBe(1);
});

describe("a problem large enough for buckets and sliced copies", () => {
  const graph = largeGraph(70_000);

  test("gets a maximal greedy answer as good as an exact queue's on a smaller one", () => {
    const share = (problem) => solveSync(problem, { method: "greedy", polish: false }).objective / problem.vertices;
    expect(share(graph)).toBeCloseTo(share(largeGraph(60_000)), 2);
    const cost = (count) => solveSync(largeCover(count), { method: "greedy", polish: false }).objective / count;
    expect(cost(70_000) / cost(60_000)).toBeCloseTo(1, 1);
  });

  test("can be stopped while it is copied in", () => {
    let looks = 0;
    const signalAfter = (count) => ({
      get aborted() {
        return ++looks > count;
      },
    });
    // Checking its 1.4 million ends takes ten looks, and copying them as many.
    expect(solveSync(graph, { signal: signalAfter(15) })).toMatchObject({ stoppedBy: "abort", work: 0 });
    expect(Kernel.busyCount).toBe(0);
  });
});

test.each([true, false])("timeToBestMs is when the returned answer was first there, with polish: %s", (polish) => {
  // So hot a network is feasible only as it starts, with a set that is far from maximal.
  const options = { method: "boltzmann", parameters: { T0: 1e6, rate: 1e-15 }, workLimit: 5e6, polish };
  const reports = [];
  const result = solveSync(
    { type: "independent-set", edges: randomEdges(200, 1500) },
    { ...options, onProgress: (progress) => reports.push(progress) },
  );
  const [first] = reports;
  expect([result.objective > first.objective, result.timeToBestMs > first.elapsedMs]).toEqual([polish, polish]);
});
