// 100,000 seeded 0/1 linear programs: npm run test:long.

import loadHighs from "highs";
import { expect, test } from "vitest";
import { faultsAgainstEnumeration, faultsAgainstHighs } from "../support/agreement.ts";
import { range } from "../support/lists.ts";

const TIMEOUT_MS = 1_800_000;
const highs = await loadHighs();

test.each(range(11))("9,000 small programs agree with brute force: batch %i", { timeout: TIMEOUT_MS }, (batch) => {
  expect(faultsAgainstEnumeration(9000 * batch, 9000)).toEqual([]);
});

test.each(range(10))("100 larger programs agree with HiGHS: batch %i", { timeout: TIMEOUT_MS }, (batch) => {
  expect(faultsAgainstHighs(highs, 100 * batch, 100)).toEqual([]);
});
