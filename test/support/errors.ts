import { expect } from "vitest";
import { CoverpackError } from "../../src/index.ts";

/** The CoverpackError that `action` must throw. */
export function faultOf(action) {
  let thrown;
  try {
    action();
  } catch (error) {
    thrown = error;
  }
  expect(thrown).toBeInstanceOf(CoverpackError);
  return thrown;
}
