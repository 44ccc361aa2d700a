// 50,000 seeded problems with budgets, demands and limits: npm run test:long.

import { expect, test } from "vitest";
import { enumerateSync } from "../../src/index.ts";
import { times } from "../support/lists.ts";
import { faultsAgainstBruteForce } from "../support/wishes-agreement.ts";

const TIMEOUT_MS = 1_800_000;

test.each([...Array(10).keys()])(
  "5,000 problems agree with brute force: batch %i",
  { timeout: TIMEOUT_MS },
  (batch) => {
    expect(faultsAgainstBruteForce(5000 * batch, 5000)).toEqual([]);
  },
);

test("an ordered list that is longer than a page has every answer once", () => {
  const list = enumerateSync({
    type: "independent-set",
    edges: times(19, (i) => [2 * i, 2 * i + 1]),
    weights: times(38, (v) => 1 + (v % 2) * (v % 7)),
  });
  const seen = new Set();
  let [last, isOrdered] = [Infinity, true];
  for (const { selected, objective } of list) {
    seen.add(selected.reduce((key, v) => 2 * key + (v % 2), 0));
    [isOrdered, last] = [isOrdered && objective <= last, objective];
  }
  expect([seen.size, isOrdered, list.complete]).toEqual([2 ** 19, true, true]);
});
