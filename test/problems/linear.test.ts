import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { solveSync, verify } from "../../src/index.ts";
import { wholeRows } from "../../src/kernel/whole-rows.ts";
import { fromJobData, toJobData } from "../../src/queue/job-data.ts";
import { finishNow } from "../../src/support/steps.ts";
import { faultOf } from "../support/errors.ts";
import { modelOf } from "../support/meaning.ts";

const program = (constraints, rest = {}) => ({ type: "pseudo-boolean", sense: "maximize", constraints, ...rest });

function rowsOf({ offsets, columns, coefficients, lower, upper }) {
  return Array.from(lower, (_, row) => [
    lower[row],
    Array.from(columns.subarray(offsets[row], offsets[row + 1]), (c, i) => [c, coefficients[offsets[row] + i]]).flat(),
    upper[row],
  ]);
}

describe("linear constraints", () => {
  test("become a row each, in every form", () => {
    const model = modelOf(
      program(
        [
          { exactly: 2 },
          { terms: { 7: 3, b: -5, zero: 0 }, atLeast: 0, name: "memory" },
          { labels: [7, "b", 7], atMost: 1 },
          { terms: new Map([["b", 0.5]]), atLeast: -Infinity, atMost: 4 },
          ["implies", 7, "b"],
          ["implies", 7, 7],
          ["not-both", 7, 7],
          ["at-least-one", 7, "b"],
        ],
        { weights: { last: 2 } },
      ),
    );
    expect(model.variables.all()).toEqual([7, "b", "last", "zero"]);
    expect(rowsOf(model)).toEqual([
      [2, [0, 1, 1, 1, 2, 1, 3, 1], 2],
      [0, [0, 3, 1, -5], Infinity],
      [-Infinity, [0, 1, 1, 1], 1],
      [-Infinity, [1, 0.5], 4],
      [-Infinity, [0, 1, 1, -1], 0],
      [-Infinity, [], 0],
      [-Infinity, [0, 2], 1],
      [1, [0, 1, 1, 1], Infinity],
    ]);
  });

  test("take arrays of terms by index, and long rows", () => {
    const model = modelOf(program([{ terms: Int32Array.of(0, 4), atMost: 1 }], { variables: 3, firstIndex: 1 }));
    expect(rowsOf(model)).toEqual([[-Infinity, [1, 4], 1]]);
    const long = program([{ atLeast: 1 }, { atMost: 1 }], { variables: 100_000 });
    expect([...modelOf(long).offsets]).toEqual([0, 100_000, 200_000]);
    expect(verify(long, [99_999]).feasible).toBe(true);
  });

  test.each([
    [{ labels: ["a"], atmost: 1, name: "cap" }, "invalid-problem", /constraint "cap": unknown field "atmost"/],
    [{ labels: ["a"] }, "invalid-problem", /constraint 1: it has no bound/],
    [{ exactly: 1, atMost: 1 }, "invalid-problem", /constraint 1: exactly cannot/],
    [{ exactly: NaN }, "invalid-problem", /constraint 1: exactly must be a finite number/],
    [{ atLeast: Infinity }, "invalid-problem", /constraint 1: atLeast must be/],
    [{ atMost: "1" }, "invalid-problem", /constraint 1: atMost must be/],
    [{ atMost: 1, name: 3 }, "invalid-problem", /constraint 1: name must be/],
    [{ labels: [], terms: {}, atMost: 1 }, "invalid-problem", /not both/],
    [{ labels: "ab", atMost: 1 }, "invalid-problem", /constraint 1: labels must be a list/],
    [{ terms: 3, atMost: 1 }, "invalid-problem", /constraint 1: terms must be/],
    [{ labels: ["c"], atMost: 1, name: "cap" }, "unknown-label", /constraint "cap": there is no variable "c"/],
    [{ terms: { c: 1 }, atMost: 1 }, "unknown-label", /constraint 1: there is no variable "c"/],
    [{ terms: { a: "2" }, atMost: 1 }, "invalid-weight", /constraint 1: the coefficient of "a"/],
    [null, "invalid-problem", /constraint 1 must be an object/],
  ])("refuse %j", (constraint, code, message) => {
    const fault = faultOf(() => verify(program([["implies", "a", "b"], constraint], { variables: ["a", "b"] }), []));
    expect([fault.code, fault.message]).toEqual([code, expect.stringMatching(message)]);
  });

  test("are refused by the papers' methods", () => {
    const problem = program([{ labels: [1], atMost: 1 }]);
    for (const start of [solveSync, toJobData])
      expect(faultOf(() => start(problem, { method: "adaptive" })).code).toBe("unsupported-method");
  });

  test("are named when they are broken", () => {
    const problem = program([
      { terms: { a: 0.1, b: 0.2, c: -1 }, atLeast: 0.5, name: "memory" },
      { labels: ["a", "b", "c"], exactly: 1 },
      { terms: { a: 0.1, b: 0.2 }, exactly: 0.3 },
      { terms: { a: 2 ** 51, b: 1 }, atMost: 2 ** 51 },
    ]);
    expect(verify(problem, ["a", "b"]).violations).toEqual([
      { kind: "uncovered", labels: [], message: 'constraint "memory" sums to 0.3, but must be at least 0.5' },
      { kind: "conflict", labels: ["a", "b"], message: "constraint 1 sums to 2, but must be exactly 1" },
      expect.objectContaining({ kind: "conflict" }),
    ]);
  });

  test("come through a stored job as they were", () => {
    const problem = program(
      [
        { terms: new Map().set(1, 2).set("1", 3), atLeast: -Infinity, atMost: 4 },
        { labels: new Set(["x", 1]), atLeast: 1, atMost: Infinity, name: "some" },
        { terms: Float32Array.of(0.1, 2), exactly: 2 },
        ["implies", "x", 0],
      ],
      { offset: 3 },
    );
    const [before, after] = [problem, fromJobData(JSON.parse(JSON.stringify(toJobData(problem)))).problem].map(modelOf);
    const partsOf = (model) => [rowsOf(model), model.variables.all(), model.names, model.offset];
    expect(partsOf(after)).toEqual(partsOf(before));
  });
});

describe("an offset", () => {
  const problem = (sense, offset) => program([["not-both", 0, 1]], { sense, weights: [2, -3], offset });

  test.each([
    ["maximize", 10, 12],
    ["minimize", 3, 0],
  ])("is in the objective, the bound and progress when we %s", (sense, offset, objective) => {
    const reports = [];
    const result = solveSync(problem(sense, offset), { onProgress: (report) => reports.push(report.objective) });
    expect(result).toMatchObject({ status: "optimal", objective, bound: objective, gap: 0 });
    expect(reports.at(-1)).toBe(objective);
    expect(verify(problem(sense, offset), []).objective).toBe(offset);
  });

  test("shifts an open bound and a target, and changes nothing else", () => {
    const constraints = Array.from({ length: 1500 }, (_, i) => ["not-both", i % 300, (i * i + 7 * i + 1) % 307]);
    const plain = solveSync(program(constraints), { method: "greedy" });
    const shifted = solveSync(program(constraints, { offset: -1000 }), { method: "greedy" });
    expect([shifted.objective, shifted.bound]).toEqual([plain.objective - 1000, plain.bound && plain.bound - 1000]);
    const [reached, missed] = [0, 1000].map((more) =>
      solveSync(program(constraints, { offset: -1000 }), { method: "adaptive", target: more - 999, workLimit: 1e6 }),
    );
    expect([reached.stoppedBy === "target", missed.stoppedBy === "target"]).toEqual([true, false]);
  });

  test("must be a number", () => {
    expect(faultOf(() => verify(problem("minimize", "3"), [])).message).toMatch(/offset must be/);
  });
});

describe("whole rows", () => {
  const scaled = (constraint) => rowsOf(finishNow(wholeRows(modelOf(program([constraint])))))[0];

  test.each([
    [{ terms: [2, 3], atLeast: 0.5, atMost: 4.9 }, [1, [0, 2, 1, 3], 4]],
    [{ terms: [0.1, 0.2], exactly: 0.3 }, [3, [0, 1, 1, 2], 3]],
    [{ terms: [0.1, 0.2], exactly: 0.1 + 0.2 }, [3, [0, 1, 1, 2], 3]],
    [{ terms: [0.07, -1], atLeast: 0.07, atMost: 0.575 }, [7, [0, 7, 1, -100], 57]],
    [{ terms: [1e-9], atLeast: -1e300, atMost: 1e300 }, [-(2 ** 53), [0, 1], 2 ** 53]],
    [{ terms: [], atLeast: -0.5 }, [0, [], Infinity]],
  ])("scale %j exactly", (constraint, row) => expect(scaled(constraint)).toEqual(row));

  test("allow every true answer, and none that the checker refuses", () => {
    const sizes = [
      fc.integer({ min: -9, max: 9 }),
      fc.integer({ min: -999, max: 999 }).map((n) => n / 100),
      fc.integer({ min: -99, max: 99 }).map((n) => n / 7),
      fc.tuple(fc.integer({ min: -99, max: 99 }), fc.integer({ min: -9, max: 16 })).map(([n, e]) => n * 10 ** e),
      fc.double({ min: -1e100, max: 1e100, noNaN: true }),
    ];
    const rows = fc.oneof(...sizes.map((size) => fc.array(size, { minLength: 1, maxLength: 5 })));
    const property = fc.property(rows, fc.nat(31), (terms, chosen) => {
      const picksOf = (mask) => [...terms.keys()].filter((i) => (mask >> i) & 1);
      const constraint = { terms, exactly: picksOf(chosen).reduce((sum, i) => sum + terms[i], 0) };
      const [lower, entries, upper] = scaled(constraint);
      const sumOf = (mask, size = (a) => a) =>
        entries.reduce((sum, a, i) => (i % 2 && (mask >> entries[i - 1]) & 1 ? sum + size(a) : sum), 0);
      expect(entries.every(Number.isInteger) && sumOf(31, Math.abs) <= 2 ** 52).toBe(true);
      const isAllowed = (mask) => lower <= sumOf(mask) && sumOf(mask) <= upper;
      expect(isAllowed(chosen)).toBe(true);
      for (let mask = 0; mask < 1 << terms.length; mask++)
        if (isAllowed(mask)) expect(verify(program([constraint]), picksOf(mask)).feasible).toBe(true);
    });
    fc.assert(property, { seed: 1, numRuns: 1000 });
  });
});

test("a start that misses a decimal row by a millionth is not taken, however large the row's other terms", () => {
  const problem = {
    type: "pseudo-boolean",
    sense: "maximize",
    weights: { huge: 5, tiny: 1 },
    constraints: [{ terms: { huge: 1e9, tiny: 1e-6 }, atMost: 1e9 }],
  };
  expect(verify(problem, ["huge", "tiny"]).feasible).toBe(false);
  expect(solveSync(problem, { initial: ["huge", "tiny"] })).toMatchObject({ status: "optimal", selected: ["huge"] });
});
