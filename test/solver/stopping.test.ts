// What a solve gives back when it is cut short, and when it gives up by itself.

import seedrandom from "seedrandom";
import { expect, test } from "vitest";
import { solveSync, verify } from "../../src/index.ts";
import { randomEdges, randomSets } from "../support/instances.ts";
import { range, times } from "../support/lists.ts";

const scattered = (count, most) => times(count, (i) => 1 + ((i * i * 7919 + i * 104_729) % most));

test("polishing follows a long chain of implications to its end, in whatever order it lies", () => {
  const order = times(3001, (i) => (i * 1234) % 3001);
  const constraints = order.slice(1).map((label, i) => ["implies", order[i], label]);
  const problem = { type: "independent-set", vertices: 3001, edges: [], constraints };
  expect(solveSync(problem, { method: "greedy" }).objective).toBe(3001);
});

test.each([{ timeLimitMs: 0 }, { workLimit: 0 }, { signal: AbortSignal.abort() }])(
  "with no time for an answer, the included labels are still picked: %o",
  (limit) => {
    const problem = { type: "set-partitioning", sets: randomSets(40_000, 9000, 5) };
    expect(solveSync(problem, { ...limit, include: [7] })).toMatchObject({ status: "unknown", selected: [7] });
  },
);

test("a clique with constraints in a sparse graph starts from `initial`", () => {
  const planted = range(9, 4000).flatMap((u) => range(u - 4000, 4000).map((v) => [u, v]));
  const dense = randomEdges(400, 40_000);
  const problem = {
    type: "clique",
    vertices: 4009,
    edges: [...dense, ...planted],
    constraints: [{ labels: range(400), atMost: 3 }],
  };
  const reports = [];
  solveSync(problem, {
    initial: range(9, 4000),
    workLimit: 3e6,
    onProgress: ({ objective }) => reports.push(objective),
  });
  expect(reports.find((objective) => objective !== null)).toBe(9);
});

test("having no answer earns more patience than having one", () => {
  const random = seedrandom(5);
  const terms = times(25, () => 1e5 + Math.floor(9e5 * random()));
  const exactly = terms.filter((_, i) => i % 3 !== 1).reduce((a, b) => a + b);
  const problem = {
    type: "pseudo-boolean",
    sense: "minimize",
    weights: terms.map(() => 0),
    constraints: [{ terms, exactly }],
  };
  const result = solveSync(problem);
  expect(verify(problem, result.selected).feasible).toBe(true);
  expect(result.work).toBeGreaterThan(2.1e7);
});

test("greedy fills a knapsack as well as sorting by value over size, however it is written", () => {
  const [values, sizes, atMost] = [scattered(300, 997), scattered(300, 991).reverse(), 30_000];
  let [room, total] = [atMost, 0];
  for (const item of range(300).sort((a, b) => values[b] / sizes[b] - values[a] / sizes[a]))
    if (sizes[item] <= room) [room, total] = [room - sizes[item], total + values[item]];
  const knapsack = { weights: values, constraints: [{ terms: sizes, atMost }] };
  for (const form of [
    { type: "pseudo-boolean", sense: "maximize" },
    { type: "set-packing", sets: times(300, (item) => [item]) },
    { type: "independent-set", vertices: 300, edges: [] },
  ])
    expect(solveSync({ ...form, ...knapsack }, { method: "greedy" }).objective).toBeGreaterThanOrEqual(total);
});
