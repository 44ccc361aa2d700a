import { expect, test } from "vitest";
import { againstExactArithmetic } from "../support/magnitudes.ts";

test.each([
  { count: 100_000, least: 1, most: 7, mostUnproved: 250 },
  { count: 2000, least: 15, most: 70, mostUnproved: 40 },
])("$count problems of up to $most variables, from 1e-100 to 1e100", { timeout: 1_800_000 }, (run) => {
  const { faults, unproved } = againstExactArithmetic(0, run.count, run.least, run.most);
  expect(faults).toEqual([]);
  expect(unproved.length).toBeLessThan(run.mostUnproved);
});
