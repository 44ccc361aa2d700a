import { withKernel } from "../../src/network/links.ts";

/** Calls `work` with a seeded instance of the checked kernel and its exports, probes included. */
export function probing(work) {
  return withKernel((kernel) => {
    kernel.seed("probe");
    return work(kernel, kernel.exports);
  });
}
