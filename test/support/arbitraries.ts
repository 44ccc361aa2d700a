import fc from "fast-check";
import { generate } from "../../src/generate/index.ts";

export const GRAPH_TYPES = ["independent-set", "vertex-cover", "clique", "dominating-set"];
export const SETS_TYPES = ["set-cover", "set-packing", "set-partitioning", "hitting-set"];
export const TYPES = [...GRAPH_TYPES, ...SETS_TYPES, "qubo", "pseudo-boolean"];

const WEIGHT_KINDS = [
  fc.constant(1),
  fc.integer({ min: 1, max: 20 }),
  fc.integer({ min: -3, max: 6 }),
  fc.integer({ min: -20, max: 100 }).map((hundredths) => hundredths / 100),
  fc.integer({ min: 1, max: 1000 }).map(Math.sqrt),
  fc.integer({ min: 1, max: 9 }).map((digit) => digit * 1e9 + 1),
];

function weightsOf(count) {
  return fc.oneof(...WEIGHT_KINDS.map((weight) => fc.array(weight, { minLength: count, maxLength: count })));
}

function labelsBelow(count, maxLength) {
  return count === 0 ? fc.constant([]) : fc.array(fc.nat(count - 1), { maxLength, size: "max" });
}

/** A problem of up to `most` variables, labelled by index, with repeats, self-loops and empty sets. */
export function smallProblem(type, most = 10) {
  return fc.tuple(fc.nat(most), fc.nat(6)).chain(([count, others]) => {
    const common = { type: fc.constant(type), weights: weightsOf(count) };
    const label = fc.nat(Math.max(0, count - 1));
    const many = (item, each) => fc.array(item, { maxLength: Math.floor(count * each), size: "max" });
    if (GRAPH_TYPES.includes(type)) return fc.record({ ...common, edges: many(fc.tuple(label, label), others + 1) });
    if (type === "qubo") {
      const product = fc.integer({ min: -40, max: 40 }).map((tenths) => tenths / 10);
      return fc.record({
        type: common.type,
        linear: common.weights,
        quadratic: many(fc.tuple(label, label, product), others + 1),
      });
    }
    if (type === "pseudo-boolean") {
      const constraint = fc.tuple(fc.constantFrom("not-both", "at-least-one", "implies"), label, label);
      return fc.record({
        ...common,
        sense: fc.constantFrom("maximize", "minimize"),
        constraints: many(constraint, (others + 1) / 3),
      });
    }
    const [setCount, elementCount] = type === "hitting-set" ? [others, count] : [count, others];
    const sets = fc.array(labelsBelow(elementCount, 4), { minLength: setCount, maxLength: setCount });
    return fc.record({ ...common, sets, elements: fc.constant(elementCount) });
  });
}

/** A 0/1 linear program of up to `most` variables, labelled by index, with constraints of every form. */
export function smallProgram(isWhole = false, most = 5) {
  const whole = fc.integer({ min: -6, max: 9 });
  const number = isWhole
    ? whole
    : fc.oneof(
        whole,
        fc.integer({ min: -300, max: 500 }).map((n) => n / 100),
      );
  const bounds = fc.oneof(
    ...[["atLeast"], ["atMost"], ["exactly"], ["atLeast", "atMost"]].map((keys) =>
      fc.record(Object.fromEntries(keys.map((key) => [key, number]))),
    ),
  );
  return fc.integer({ min: 1, max: most }).chain((count) => {
    const numbers = fc.array(number, { minLength: count, maxLength: count });
    const sum = fc.oneof(fc.record({ terms: numbers }), fc.record({ labels: labelsBelow(count, 4) }), fc.constant({}));
    const row = fc
      .tuple(sum, bounds, fc.constantFrom({}, { name: "a row" }))
      .map((parts) => Object.assign({}, ...parts));
    const triple = fc.tuple(
      fc.constantFrom("not-both", "at-least-one", "implies"),
      fc.nat(count - 1),
      fc.nat(count - 1),
    );
    return fc.record({
      type: fc.constant("pseudo-boolean"),
      sense: fc.constantFrom("maximize", "minimize"),
      weights: numbers,
      offset: number,
      constraints: fc.array(fc.oneof(row, row, triple), { maxLength: 3 }),
    });
  });
}

/** A problem with some labels forced in, some forced out, and a warm start. */
export function constrainedProblem(type) {
  return smallProblem(type).chain((problem) => {
    const count = (problem.weights ?? problem.linear).length;
    return fc
      .tuple(labelsBelow(count, 2), labelsBelow(count, 2), labelsBelow(count, count))
      .map(([include, out, initial]) => ({
        problem,
        options: { include, exclude: out.filter((label) => !include.includes(label)), initial },
      }));
  });
}

function drawn(kind, options, maxWeights) {
  return fc.record({ ...options, maxWeight: fc.constantFrom(...maxWeights), seed: fc.nat() }).map((chosen) => {
    const { problem } = generate(kind, chosen);
    return { weights: Array(problem.vertices ?? problem.sets.length).fill(1), ...problem };
  });
}

/** Simple graphs with positive weights, as a method is given them. */
export function drawnGraphs(most, maxWeights = [1, 3, 9, 1000]) {
  return drawn(
    "gnp",
    { vertices: fc.integer({ min: 2, max: most }), probability: fc.constantFrom(0.2, 0.3, 0.5, 0.8) },
    maxWeights,
  );
}

/** Set systems with positive weights, no empty set and no element without a holder. */
export function drawnSystems(kind, sets, elements, type) {
  const fixed = Object.entries({ sets, elements, type }).map(([name, value]) => [name, fc.constant(value)]);
  return drawn(kind, { ...Object.fromEntries(fixed), probability: fc.constantFrom(0.25, 0.35) }, [1, 9, 1000]);
}
