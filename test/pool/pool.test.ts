// The pool's workers run the built package.

import Graph from "graphology";
import { afterAll, expect, test } from "vitest";
import { drawMany, problemOf, randomCover } from "../../bench/throughput/families.ts";
import { CoverpackError, solveSync } from "../../dist/index.js";
import { createPool, solveMany } from "../../dist/pool.js";
import { node } from "../support/command.ts";
import { HARD, withoutTimes } from "../support/instances.ts";

const SMALL = drawMany(randomCover, 300, 1).map(problemOf);
const ENDLESS = { workLimit: 1e15 };
const pool = createPool({ workers: 2 });
afterAll(() => pool.close());

async function collect(outcomes) {
  const all = [];
  for await (const outcome of outcomes) all.push(outcome);
  return all;
}

test("results are the local ones, in order, and a bad job fails alone", async () => {
  const bad = [{ type: "clique", edges: [[1]] }, { type: "clique", edges: [[() => 1, 2]] }, null];
  const jobs = [...SMALL.slice(0, 150), ...bad, ...SMALL.slice(150)];
  const outcomes = await collect(pool.solveMany(jobs, { seed: 5 }));
  expect(outcomes.map(({ index }) => index)).toEqual([...jobs.keys()]);
  const faults = outcomes.splice(150, 3).map(({ error }) => error instanceof CoverpackError && error.message);
  expect(faults).toEqual(
    [/edge 0 must be a pair/, /plain data/, /not null/].map((text) => expect.stringMatching(text)),
  );
  expect(outcomes.map(({ result }) => withoutTimes(result))).toEqual(
    SMALL.map((problem) => withoutTimes(solveSync(problem, { seed: 5 }))),
  );
});

test("unordered outcomes pass a slow job, whose abort gives its best answer", async () => {
  const stop = new AbortController();
  const slow = { id: "slow", problem: HARD, options: { ...ENDLESS, signal: stop.signal } };
  const outcomes = [];
  for await (const outcome of solveMany([slow, SMALL[0]], { workers: 2, ordered: false })) {
    outcomes.push(outcome);
    stop.abort();
  }
  expect(outcomes).toMatchObject([
    { index: 1 },
    { index: 0, id: "slow", result: { status: "feasible", stoppedBy: "abort" } },
  ]);
});

test("an aborted job does not wait behind one that is running", async () => {
  const single = createPool({ workers: 1 });
  const [first, second] = [new AbortController(), new AbortController()];
  const onProgress = () => second.abort();
  const running = single.solve(HARD, { ...ENDLESS, signal: first.signal, onProgress });
  const options = { ...ENDLESS, initial: [HARD.edges[0][0]], signal: second.signal };
  const waiting = await single.solve(HARD, options);
  expect(withoutTimes(waiting)).toEqual(withoutTimes(solveSync(HARD, options)));
  expect(await single.solve(HARD, options)).toMatchObject({ status: "feasible", stoppedBy: "abort" });
  first.abort();
  expect(await running).toMatchObject({ stoppedBy: "abort" });
  await single.close();
});

test("an onProgress that throws ends its job", async () => {
  const onProgress = () => {
    throw new Error("enough");
  };
  await expect(pool.solve(HARD, { ...ENDLESS, onProgress })).rejects.toThrow("enough");
});

test("a source is read only so far ahead, and is closed when the reader leaves", async () => {
  let [taken, isClosed] = [0, false];
  async function* endless() {
    try {
      for (;;) yield SMALL[taken++ % SMALL.length];
    } finally {
      isClosed = true;
    }
  }
  for await (const { index } of solveMany(endless(), { workers: 1, maxQueue: 10 })) if (index === 99) break;
  expect([taken <= 111, isClosed]).toEqual([true, true]);
});

test("a source that stalls holds back no result, and one that throws loses none", async () => {
  let resume;
  async function* source() {
    yield SMALL[0];
    await new Promise((resolve) => (resume = resolve));
    yield SMALL[1];
    throw new Error("the source broke");
  }
  const seen = [];
  const read = async () => {
    for await (const { index } of pool.solveMany(source())) resume(seen.push(index));
  };
  await expect(read()).rejects.toThrow("the source broke");
  expect(seen).toEqual([0, 1]);
});

test("progress comes back, and a graphology instance gets there", async () => {
  const seen = [];
  const { objective } = await pool.solve(HARD, {
    workLimit: 1e7,
    onProgress: (progress) => seen.push(progress.objective),
  });
  expect([seen.length > 1, seen.at(-1)]).toEqual([true, objective]);
  const graph = new Graph();
  graph.mergeEdge("a", "b");
  graph.mergeEdge("c", "b");
  expect((await pool.solve({ type: "vertex-cover", graph })).selected).toEqual(["b"]);
});

test("a full pool and a closed one refuse work, and closing waits for what was taken", async () => {
  const small = createPool({ workers: 1, maxQueue: 2 });
  const jobs = SMALL.slice(0, 3).map((problem) =>
    small.solve(problem).then(
      ({ status }) => status,
      ({ code }) => code,
    ),
  );
  await small.close();
  expect(await Promise.all(jobs)).toEqual(["optimal", "optimal", "queue-full"]);
  await expect(small.solve(SMALL[0])).rejects.toMatchObject({ code: "closed" });
});

test.each([
  ["module", 'import { createPool } from "coverpack/pool";'],
  ["commonjs", 'const { createPool } = require("coverpack/pool");'],
])("an idle pool does not keep a %s process alive", (type, header) => {
  const script = `${header} createPool().solve({ type: "clique", edges: [[1, 2]] }).then(({ objective }) => console.log(objective));`;
  expect(node([`--input-type=${type}`, "-e", script], { timeout: 15_000 })).toMatchObject({ status: 0, stdout: "2\n" });
});

test("a job is the problem as it was when it was given", async () => {
  const reused = { type: "vertex-cover" };
  const results = [0, 1].map((i) =>
    pool.solve(
      Object.assign(reused, {
        edges: [
          [i, 7],
          [i, 8],
        ],
      }),
    ),
  );
  expect((await Promise.all(results)).map(({ selected }) => selected)).toEqual([[0], [1]]);
});

test("an abort ends a stream whose source has stalled, and reaches a job with a signal of its own", async () => {
  const stop = new AbortController();
  async function* source() {
    yield { problem: HARD, options: { ...ENDLESS, signal: new AbortController().signal } };
    stop.abort();
    await new Promise(() => {});
  }
  expect(await collect(pool.solveMany(source(), { signal: stop.signal }))).toMatchObject([
    { result: { stoppedBy: "abort" } },
  ]);
});

test("a job's options are as they were when it was given", async () => {
  const path = { type: "vertex-cover", edges: Int32Array.of(0, 1, 1, 2) };
  const exclude = new Proxy([], {});
  const results = [0, 1, 2].map((vertex) => pool.solve(path, { exclude: Object.assign(exclude, [vertex]) }));
  expect((await Promise.all(results)).map(({ selected }) => selected)).toEqual([[1], [0, 2], [1]]);
});

test("large jobs are read only a few ahead", async () => {
  const large = { type: "clique", vertices: 2, edges: new Int32Array(1e6) };
  let taken = 0;
  function* source() {
    for (;;) yield (taken++, large);
  }
  for await (const { index } of pool.solveMany(source())) if (index === 5) break;
  expect(taken).toBeLessThan(40);
});

test("a job has the forms of a batch's line, and its mistakes are its own", async () => {
  const onProgress = () => {
    throw new Error("enough");
  };
  const jobs = [
    { id: "flat", ...SMALL[0], options: { method: "greedy" } },
    { id: "misspelt", problem: SMALL[0], option: {} },
    { problem: SMALL[0], options: 5 },
    { problem: SMALL[0], options: { signal: 3 } },
    { problem: SMALL[0], options: { method: "auto", onProgress } },
  ];
  const outcomes = await collect(pool.solveMany(jobs, { method: "adaptive", parameters: { runs: 1 } }));
  expect(outcomes.map(({ id, result, error }) => [id, result?.method ?? error.code])).toEqual([
    ["flat", "greedy"],
    ["misspelt", "invalid-problem"],
    ...Array(3).fill([undefined, "invalid-option"]),
  ]);
  for (const options of [null, { signal: {} }, { ordered: "false" }])
    await expect(collect(solveMany(SMALL, options))).rejects.toMatchObject({ code: "invalid-option" });
});
