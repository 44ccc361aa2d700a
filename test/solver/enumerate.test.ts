import { expect, test } from "vitest";
import { Answers } from "../../src/enumeration/answers.ts";
import { NextBest } from "../../src/enumeration/next-best.ts";
import { Task } from "../../src/enumeration/task.ts";
import { enumerate, enumerateSync, solveSync, verify } from "../../src/index.ts";
import { Kernel } from "../../src/kernel/kernel.ts";
import { readProblem } from "../../src/problems/read.ts";
import { readOptions } from "../../src/solving/options.ts";
import { Timekeeper } from "../../src/solving/timekeeper.ts";
import { finishNow } from "../../src/support/steps.ts";
import { senseOf } from "../support/brute-force.ts";
import { faultOf } from "../support/errors.ts";
import { HARD } from "../support/instances.ts";
import { times } from "../support/lists.ts";
import { drawWishes, everySelection } from "../support/wishes.ts";
import { runsOf } from "../support/runs.ts";

const differences = (a, b) => a.length + b.length - 2 * a.filter((label) => b.includes(label)).length;
const pairs = (count) => ({ type: "independent-set", edges: times(count, (i) => [2 * i, 2 * i + 1]) });

/** The solver's way alone, which a small problem never takes by itself. */
function bySolver(problem, options, differBy) {
  const model = finishNow(readProblem(problem));
  const plan = { ...readOptions(options, problem.type), differBy };
  const task = new Task(model, plan, new Timekeeper(plan));
  return finishNow(
    task.withListing(function* (listing) {
      const [solver, listed] = [new NextBest(task, listing, "here"), []];
      listing.advance(-Infinity);
      for (let found; !found || found.picks;)
        if ((found = yield* solver.find(Infinity))?.picks) listed.push(new Answers(task).judge(found.picks));
      return listed;
    }),
  );
}

test("the solver lists the same answers as brute force, in order", () => {
  for (const seed of times(runsOf(352), (i) => 352 + ((5 * i) % 352))) {
    const { problem, options } = drawWishes(seed, 2, 5);
    const [polish, differBy] = [seed % 7 > 0, 1 + (seed % 3)];
    let left = everySelection(problem, options).filter(
      ({ broken, isPolished }) => broken.length === 0 && (isPolished || !polish),
    );
    for (const { picks, rank } of bySolver(problem, { ...options, polish }, differBy)) {
      expect(
        left.map(({ selected }) => selected),
        `seed ${seed}`,
      ).toContainEqual([...picks]);
      expect(rank, `seed ${seed}`).toBeCloseTo(
        Math.min(...left.map(({ objective }) => senseOf(problem) * objective)),
        7,
      );
      left = left.filter(({ selected }) => differences(selected, [...picks]) >= differBy);
    }
    expect(left, `seed ${seed}`).toEqual([]);
  }
});

test("the best few of a problem far too large to list are proved", () => {
  const weights = times(400, (v) => (v % 2 ? 1000 : 1001 + (v >> 1)));
  const results = [...enumerateSync({ ...pairs(200), weights }, { count: 5 })];
  expect(results.map(({ objective }) => results[0].objective - objective)).toEqual([0, 1, 2, 3, 3]);
  expect(results.map(({ status, stoppedBy }) => [status, stoppedBy])).toEqual(
    times(5, (i) => [i ? "feasible" : "optimal", "proof"]),
  );
  const list = enumerateSync({ ...pairs(200), weights }, { within: 3 });
  expect([[...list].length, list.complete]).toEqual([5, true]);
});

test("a hard problem gives several different answers within its limit, best first", () => {
  const list = enumerateSync(HARD, { count: 4, differBy: 6, workLimit: 2e8 });
  const results = [...list];
  const ranks = results.map(({ objective }) => senseOf(HARD) * objective);
  expect([results.length, list.complete, ranks]).toEqual([4, false, ranks.toSorted((a, b) => a - b)]);
  for (const [i, result] of results.entries()) {
    expect(verify(HARD, result).feasible).toBe(true);
    for (const other of results.slice(0, i))
      expect(differences(result.selected, other.selected)).toBeGreaterThanOrEqual(6);
  }
});

test("eight queens have 92 placings", () => {
  const sets = times(64, (i) => [i >> 3, 8 + (i % 8), 16 + (i >> 3) + (i % 8), 38 + (i >> 3) - (i % 8)]);
  const problem = { type: "set-partitioning", sets, penalties: times(46, (element) => (element < 16 ? null : 0)) };
  expect(new Set(Array.from(enumerateSync(problem, { ordered: false }), ({ selected }) => selected.join())).size).toBe(
    92,
  );
});

test("the maximal cliques of a large sparse graph are listed", () => {
  const edges = Int32Array.from(times(5000, (v) => [v, (v + 1) % 5000, v, (v + 2) % 5000]).flat());
  const results = [...enumerateSync({ type: "clique", edges, vertices: 5000 }, { ordered: false })];
  expect([results.length, results.every(({ objective }) => objective === 3)]).toEqual([5000, true]);
});

test("leaving the loop, by a break or a throw, frees the search", async () => {
  for (const ordered of [true, false]) {
    const list = enumerate(pairs(40), { ordered });
    for await (const { objective } of list) {
      expect([objective, Kernel.busyCount]).toEqual([40, 1]);
      break;
    }
    expect([Kernel.busyCount, list.complete, list.stoppedBy]).toEqual([0, false, undefined]);
    const other = enumerateSync(pairs(40), { ordered });
    other.next();
    expect(() => other.throw(new Error("mine"))).toThrow("mine");
    expect(Kernel.busyCount).toBe(0);
  }
});

test("a list says which limit cut it, and leaves the event loop free for an abort", async () => {
  const limited = enumerateSync(pairs(40), { ordered: false, workLimit: 1e6 });
  expect([[...limited].length > 0, limited.complete, limited.stoppedBy]).toEqual([true, false, "work-limit"]);
  const controller = new AbortController();
  const aborted = enumerate(pairs(40), { ordered: false, signal: controller.signal });
  setTimeout(() => controller.abort());
  for await (const { objective } of aborted) expect(objective).toBe(40);
  expect([aborted.stoppedBy, Kernel.busyCount]).toEqual(["abort", 0]);
});

test("both forms give the same answers, and the first is the solve's optimum", async () => {
  const { problem } = drawWishes(4, 30, 30);
  const listed = [];
  for await (const { selected } of enumerate(problem, { count: 6 })) listed.push(selected);
  const results = [...enumerateSync(problem, { count: 6 })];
  expect([listed.length, listed, results[0].objective]).toEqual([
    6,
    results.map(({ selected }) => selected),
    solveSync(problem).objective,
  ]);
});

test.each([
  [{ count: -1 }, "invalid-option", "count must be a whole number, 0 or more, not -1"],
  [{ within: "1" }, "invalid-option", 'within must be a number, 0 or more, not "1"'],
  [{ differBy: 0 }, "invalid-option", "differBy must be a whole number, 1 or more, not 0"],
  [{ ordered: 0 }, "invalid-option", "ordered must be true or false, not 0"],
  [{ method: "greedy" }, "unsupported-method", "method greedy finds one answer; only auto lists them"],
])("%j is refused", (options, code, message) => {
  expect(faultOf(() => enumerateSync(pairs(1), options).next())).toMatchObject({ code, message });
});

test("an abort loses none of the answers that were waiting for their order", { tags: "slow" }, () => {
  const controller = new AbortController();
  const seen = new Set();
  const onProgress = ({ selected }) => seen.add(selected.join()).size > 5 && controller.abort();
  const list = enumerateSync(HARD, { count: 100, workLimit: 1e9, signal: controller.signal, onProgress });
  expect([[...list].length > 1, list.stoppedBy]).toEqual([true, "abort"]);
});

test("a target ends the list at once", () => {
  const list = enumerateSync(HARD, {
    count: 5,
    workLimit: 1e9,
    target: solveSync(HARD, { method: "greedy" }).objective,
  });
  expect([[...list].map(({ work }) => work < 2e7), list.stoppedBy]).toEqual([[true], "target"]);
});

test("a qubo that is too large to prove lists answers near its best", () => {
  const quadratic = times(3000, (i) => [i % 200, (i * i + (i >> 3)) % 199, ((i * 37) % 21) - 10]);
  const objectives = Array.from(
    enumerateSync({ type: "qubo", quadratic }, { count: 4, workLimit: 6e7 }),
    ({ objective }) => objective,
  );
  expect([objectives.length, objectives[3] / objectives[0] > 0.99]).toEqual([4, true]);
});

test.each([{ penalties: 0.5 }, { penalties: 1 }, { coverage: 0 }])(
  "sets that cannot be needed are not tried, with %j",
  (fields) => {
    const list = enumerateSync(
      { type: "set-cover", sets: times(60, (i) => [i]), ...fields },
      { ordered: false, workLimit: 1e6 },
    );
    expect([Array.from(list, ({ selected }) => selected), list.complete]).toEqual([[[]], true]);
  },
);
