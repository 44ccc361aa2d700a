// Values of any kind in a problem's fields. The checked kernel throws on any index outside an array.

import fc from "fast-check";
import { expect, test } from "vitest";
import { CoverpackError, solveSync } from "../../src/index.ts";
import { smallProblem, TYPES } from "../support/arbitraries.ts";

const RUNS = Number(process.env.RUNS ?? 150);

test("no value that a caller passes reaches past the kernel's arrays", () => {
  const junk = fc.oneof(
    fc.anything({ withTypedArray: true, withMap: true, withSet: true, maxDepth: 2 }),
    fc.int32Array({ min: -2, max: 12 }),
    fc.record({ offsets: fc.int32Array({ min: 0, max: 4 }), members: fc.uint32Array({ maxLength: 4 }) }),
  );
  const fields = fc.constantFrom(
    "edges",
    "sets",
    "weights",
    "vertices",
    "elements",
    "quadratic",
    "constraints",
    "firstIndex",
    "graph",
    "initial",
    "include",
  );
  const property = fc.property(
    fc.oneof(...TYPES.map((type) => smallProblem(type))),
    fields,
    junk,
    (problem, field, value) => {
      fc.pre(typeof value !== "number" || !(value > 1000));
      const isOption = field.startsWith("in");
      try {
        solveSync(isOption ? problem : { ...problem, [field]: value }, {
          workLimit: 20_000,
          ...(isOption && { [field]: value }),
        });
      } catch (error) {
        if (!(error instanceof CoverpackError) || error.code === "internal") throw error;
      }
    },
  );
  fc.assert(property, { seed: 5, numRuns: 10 * RUNS });
});

test("offsets that change as they are read are read once", () => {
  const offsets = [0, 0, 2];
  let reads = 0;
  Object.defineProperty(offsets, 1, { get: () => (reads++ === 0 ? 1 : 1e9) });
  expect(
    solveSync({ type: "set-cover", elements: 2, sets: { offsets, members: Int32Array.of(0, 1) } }).selected,
  ).toEqual([0, 1]);
});
