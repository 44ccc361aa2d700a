import { describe, expect, test } from "vitest";
import { barYehudaEven } from "../../bench/baselines/bar-yehuda-even.ts";
import { fewestInPartition } from "../../bench/baselines/exact-cover.ts";
import { clarkson, johnson, maximalMatching, weightOverDegree } from "../../bench/baselines/greedy.ts";
import { iteratedHopfield } from "../../bench/baselines/ihn.ts";
import { optimumOf } from "../../bench/papers/references.ts";
import { generate } from "../../src/generate/index.ts";
import { verify } from "../../src/index.ts";
import { faultOf } from "../support/errors.ts";
import { runsOf } from "../support/runs.ts";

const SEEDS = [1, 2, 3, 4, 5, 6];

function degreesOf({ vertices, edges }) {
  expect(
    new Set(edges.map(([u, v]) => (u === v ? "loop" : [Math.min(u, v), Math.max(u, v)].join()))).add("loop").size,
  ).toBe(edges.length + 1);
  return Array.from({ length: vertices }, (_, v) => edges.filter((edge) => edge.includes(v)).length);
}

test.each([
  ["gnp", { vertices: 30, probability: 0.3, maxWeight: 5 }],
  ["regular", { vertices: 30, degree: 3 }],
  ["bounded-degree", { vertices: 30, maxDegree: 4 }],
  ["composed", { parts: 2 }],
  ["model-rb", { variables: 6 }],
  ["random-cover", { sets: 20, elements: 20, probability: 0.2 }],
  ["planted-partition", { sets: 20, elements: 20, probability: 0.2 }],
  ["composed-partition", { parts: 2 }],
])("%s is seeded, and plain JSON", (kind, options) => {
  const first = generate(kind, options);
  expect(JSON.parse(JSON.stringify(first))).toEqual(generate(kind, { ...options, seed: 1 }));
  expect(generate(kind, { ...options, seed: 2 })).not.toEqual(first);
});

test("G(n, p) has about p of the pairs", () => {
  const count = (probability) => generate("gnp", { vertices: 200, probability }).problem.edges.length;
  expect([count(0), count(1)]).toEqual([0, 19_900]);
  expect(Math.abs(count(0.3) - 5970)).toBeLessThan(260);
});

test.each([
  [20, 1],
  [21, 4],
  [20, 10],
  [20, 17],
  [20, 19],
])("a regular graph on %d vertices has degree %d", (vertices, degree) => {
  expect(degreesOf(generate("regular", { vertices, degree }).problem)).toEqual(Array(vertices).fill(degree));
});

test("a graph of bounded degree keeps its bound and its count", () => {
  const { problem } = generate("bounded-degree", { vertices: 50, maxDegree: 4, edges: 80 });
  expect(Math.max(...degreesOf(problem))).toBe(4);
  expect(problem.edges).toHaveLength(80);
});

test.each([
  ["composed", { parts: 3, maxWeight: 9 }],
  ["composed", { parts: 2, type: "vertex-cover" }],
  ["model-rb", { variables: 6 }],
  ["composed-partition", { parts: 3 }],
])("the optimum of %s is planted, and HiGHS agrees", { tags: "slow" }, (kind, options) => {
  for (const seed of SEEDS) {
    const { problem, planted, optimum } = generate(kind, { ...options, seed });
    expect(verify(problem, planted)).toMatchObject({ feasible: true, objective: optimum });
    expect(optimumOf(problem)).toBe(optimum);
  }
});

test.each(SEEDS)("a planted partition is one, and a random cover holds every element: seed %d", (seed) => {
  const options = { sets: 25, elements: 40, probability: 0.03, seed };
  const { problem, planted, optimum } = generate("planted-partition", { ...options, parts: 7 });
  expect({ optimum, ...verify(problem, planted) }).toMatchObject({ optimum: null, feasible: true, objective: 7 });
  expect(fewestInPartition(problem, 1e6)).toBe(optimumOf(problem));
  expect(new Set(generate("random-cover", options).problem.sets.flat()).size).toBe(40);
});

test.each([
  ["ring", {}, /unknown kind "ring".*gnp/],
  ["gnp", { vertices: 5 }, /probability must be/],
  ["gnp", { vertices: 5, probability: 0.5, p: 1 }, /"p"/],
  ["gnp", { vertices: 1e6, probability: 0.5 }, /more than the limit/],
  ["regular", { vertices: 5, degree: 3 }, /no 3-regular graph has 5/],
  ["composed", { parts: 2, type: "clique" }, /"clique".*vertex-cover/],
])("%s refuses %j", (kind, options, message) => {
  expect(faultOf(() => generate(kind, options)).message).toMatch(message);
});

describe.each([0.05, 0.12, 0.4])("the baselines on G(24, %d)", (probability) => {
  const graph = (type, seed) => generate("gnp", { type, vertices: 24, probability, seed }).problem;

  test.each([
    [johnson, 2],
    [clarkson, 2],
    [maximalMatching, 2],
    [barYehudaEven, 2 - 1 / 3],
  ])("%o covers within its ratio", (baseline, ratio) => {
    for (const problem of SEEDS.slice(0, runsOf(SEEDS.length)).map((seed) => graph("vertex-cover", seed))) {
      const { feasible, objective } = verify(problem, baseline(problem));
      expect(feasible).toBe(true);
      expect(objective).toBeLessThanOrEqual(ratio * optimumOf(problem));
    }
  });

  test.each([
    ["independent-set", weightOverDegree],
    ["clique", iteratedHopfield],
  ])("give a maximal %s", (type, baseline) => {
    const problem = graph(type, 1);
    const selected = baseline(problem);
    const fits = [...Array(24).keys()].filter((v) => verify(problem, [...selected, v]).feasible);
    expect(fits).toEqual(selected.toSorted((a, b) => a - b));
  });
});
