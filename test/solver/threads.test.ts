import { seedWordsOf } from "../../src/support/random.ts";
import fc from "fast-check";
import { expect, test } from "vitest";
import { encoderOf } from "../../src/kernel/encode.ts";
import { Kernel } from "../../src/kernel/kernel.ts";
import { LocalLane } from "../../src/lanes/local.ts";
import { createPool } from "../../src/pool/browser.ts";
import { solve, solveSync, verify } from "../../src/index.ts";
import { finishNow } from "../../src/support/steps.ts";
import { smallProblem, TYPES } from "../support/arbitraries.ts";
import { node } from "../support/command.ts";
import { randomEdges, randomSets, randomWeights, withoutTimes } from "../support/instances.ts";
import { modelOf } from "../support/meaning.ts";

const GRAPH = { type: "vertex-cover", edges: randomEdges(2000, 7000), weights: randomWeights(2000) };
const PROBLEMS = {
  "a reduced graph": GRAPH,
  "a cover": { type: "set-cover", sets: randomSets(500, 300, 8) },
  "a packing": { type: "set-packing", sets: randomSets(700, 300, 6).slice(0, 700) },
  "a qubo": { type: "qubo", quadratic: randomEdges(300, 1500).map((edge, i) => [...edge, Math.sin(i)]) },
};

test.each(Object.entries(PROBLEMS))("three threads give one answer to %s, on workers or not", async (_, problem) => {
  const options = { threads: 3, workLimit: 3e7 };
  const result = withoutTimes(await solve(problem, options));
  expect(withoutTimes(solveSync(problem, options))).toEqual(result);
  expect([result.stoppedBy, verify(problem, result).feasible, Kernel.busyCount]).toEqual(["work-limit", true, 0]);
});

test("a lane takes up the better answer of another", () => {
  const model = modelOf(GRAPH);
  const settings = {
    methodCode: 0,
    parameters: [],
    fates: new Uint8Array(2000).fill(2),
    persistent: true,
    polish: true,
  };
  const [ahead, behind, alone] = [1, 2, 2].map(
    (seed) => new LocalLane(encoderOf(model, 0), { ...settings, seed: seedWordsOf(seed) }),
  );
  const advance = (lane, untilWork, answer) =>
    finishNow(
      lane.advance({ untilWork, milliseconds: Infinity, workLimit: Infinity, enough: -Infinity, team: { answer } }),
    );
  advance(ahead, 6e7);
  for (const lane of [behind, alone]) advance(lane, 3e6);
  advance(behind, 1e7, ahead.status.shared);
  advance(alone, 1e7);
  expect(behind.status.bestCost).toBeLessThanOrEqual(ahead.status.bestCost);
  expect(alone.status.bestCost).toBeGreaterThan(ahead.status.bestCost);
  for (const lane of [ahead, behind, alone]) lane.release();
});

test("threads stop together at a target, a proof or an abort, with the best of their answers", async () => {
  const { objective: target } = solveSync(GRAPH, { workLimit: 2e7 });
  expect(await solve(GRAPH, { threads: 2, target, workLimit: 1e10 })).toMatchObject({ stoppedBy: "target" });
  const clique = { type: "clique", edges: randomEdges(150, 12_000) };
  expect(await solve(clique, { threads: 2, workLimit: 1e11 })).toMatchObject({
    status: "optimal",
    objective: solveSync(clique).objective,
  });
  const stop = new AbortController();
  const seen = [];
  const onProgress = ({ objective, work }) => seen.push(objective) && work > 2e7 && stop.abort();
  const result = await solve(GRAPH, { threads: 2, workLimit: 1e12, signal: stop.signal, onProgress });
  expect([result.stoppedBy, result.objective]).toEqual(["abort", Math.min(...seen)]);
});

test("a solve that is all on a worker, as in a page's pool, gives the same result", async () => {
  const pool = createPool({ workers: 2 });
  const same = async (problem, options) => {
    expect(withoutTimes(await pool.solve(problem, options))).toEqual(withoutTimes(solveSync(problem, options)));
  };
  await fc.assert(
    fc.asyncProperty(fc.oneof(...TYPES.map((type) => smallProblem(type))), (problem) => same(problem)),
    { seed: 1 },
  );
  await same(GRAPH, { target: solveSync(GRAPH, { workLimit: 1e7 }).objective });
  await same(GRAPH, { workLimit: 12_345_678 });
});

test("idle workers do not keep the process alive", () => {
  const script = `import { solve } from "coverpack";
    const edges = Array.from({ length: 4000 }, (_, i) => [(i * i) % 997, (i * 7) % 991]);
    await solve({ type: "vertex-cover", edges }, { threads: 2, workLimit: 2e7 });
    setTimeout(() => console.log("still alive"), 2000).unref();`;
  expect(node(["--input-type=module", "-e", script])).toMatchObject({ status: 0, stdout: "" });
});
