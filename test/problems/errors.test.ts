import { expect, test } from "vitest";
import { solve, solveSync, verify } from "../../src/index.ts";
import { node } from "../support/command.ts";
import { faultOf } from "../support/errors.ts";

const GRAPH = { type: "clique", edges: [["a", "b"]] };
const packed = (offsets, members) => ({ offsets: Int32Array.from(offsets), members: Int32Array.from(members) });

test.each([
  [null, "invalid-problem", /not null/],
  [{ type: "max-cut" }, "invalid-problem", /"max-cut".*independent-set, vertex-cover/],
  [{ type: "clique" }, "invalid-problem", /edges must be/],
  [{ ...GRAPH, weight: {} }, "invalid-problem", /"weight".*weights/],
  [{ ...GRAPH, version: 2 }, "invalid-problem", /version 1, not 2/],
  [{ ...GRAPH, firstIndex: -1 }, "invalid-problem", /firstIndex/],
  [
    {
      type: "clique",
      edges: [
        [1, 2],
        [1, 2, 3],
      ],
    },
    "invalid-problem",
    /edge 1 must be a pair/,
  ],
  [{ type: "clique", edges: ["ab"] }, "invalid-problem", /edge 0 must be a pair/],
  [{ type: "clique", edges: [[1, NaN]] }, "invalid-problem", /edge 0.*NaN/],
  [{ type: "clique", edges: Int32Array.of(1, 2, 3) }, "invalid-problem", /cannot be 3/],
  [{ type: "clique", edges: Int32Array.of(0, 3), vertices: 3 }, "unknown-label", /no vertex 3.*0 to 2/],
  [{ type: "clique", edges: Int32Array.of(0, -1), vertices: 3 }, "unknown-label", /no vertex -1/],
  [{ type: "clique", edges: [[1, 2]], weights: [5, 6] }, "unknown-label", /no vertex 2.*0 to 1/],
  [{ ...GRAPH, vertices: ["a"] }, "unknown-label", /no vertex "b"/],
  [{ ...GRAPH, vertices: "ab" }, "invalid-problem", /vertices must be/],
  [{ ...GRAPH, vertices: 4e9 }, "too-large", /4000000000 vertices/],
  [{ ...GRAPH, weights: { a: NaN } }, "invalid-weight", /vertex "a".*NaN/],
  [{ ...GRAPH, weights: { a: Infinity } }, "invalid-weight", /vertex "a".*Infinity/],
  [{ ...GRAPH, weights: { a: "3" } }, "invalid-weight", /vertex "a".*"3"/],
  [{ ...GRAPH, weights: { c: 1 } }, "unknown-label", /no vertex "c"/],
  [{ type: "clique", edges: [[7, "7"]], weights: { 7: 2 } }, "invalid-weight", /Map/],
  [{ type: "qubo", quadratic: [["a", "b"]] }, "invalid-problem", /term 0 must be/],
  [{ type: "qubo", quadratic: [["a", "b", NaN]] }, "invalid-weight", /"a" and "b".*NaN/],
  [{ type: "qubo", linear: { z: 1 }, variables: ["a"] }, "unknown-label", /no variable "z"/],
  [{ type: "pseudo-boolean", constraints: [] }, "invalid-problem", /no sense given.*maximize/],
  [
    { type: "pseudo-boolean", sense: "minimize", constraints: [["xor", 1, 2]] },
    "invalid-problem",
    /constraint 0.*implies.*"xor"/,
  ],
  [{ type: "set-cover", sets: { a: "xy" } }, "invalid-problem", /set "a" must be a list/],
  [{ type: "set-cover", sets: { a: [null] }, elements: [1] }, "invalid-problem", /set "a".*null/],
  [{ type: "set-cover", sets: [[1], [2]], weights: [1] }, "invalid-weight", /array of 1/],
  [{ type: "set-cover", sets: packed([0, 2, 1, 2], [0, 1]) }, "invalid-problem", /entry 2 is 1/],
  [{ type: "set-cover", sets: packed([0, 5], [0, 1]) }, "invalid-problem", /entry 1 is 5/],
  [{ type: "set-cover", sets: packed([], []) }, "invalid-problem", /entry 0/],
  [{ type: "set-partitioning", sets: { a: [1, 2] }, elements: [1] }, "unknown-label", /set "a".*no element 2/],
])("a bad problem: %j", (problem, code, message) => {
  expect(faultOf(() => solveSync(problem))).toMatchObject({ code, message: expect.stringMatching(message) });
});

test.each([
  [{ timeLimit: 5 }, "invalid-option", /"timeLimit".*timeLimitMs/],
  [{ method: "magic" }, "invalid-option", /"magic".*auto.*greedy/],
  [{ parameters: { alpha: 1 } }, "invalid-option", /auto parameter "alpha"/],
  [{ timeLimitMs: -1 }, "invalid-option", /timeLimitMs.*-1/],
  [{ workLimit: NaN }, "invalid-option", /workLimit/],
  [{ seed: {} }, "invalid-option", /seed/],
  [{ signal: new AbortController() }, "invalid-option", /AbortSignal/],
  [{ include: "a" }, "invalid-option", /include must be a list/],
  [{ include: ["a"], exclude: ["a"] }, "invalid-option", /"a" is in both/],
  [{ initial: ["z"] }, "unknown-label", /initial.*"z"/],
])("bad options: %j", (options, code, message) => {
  expect(faultOf(() => solveSync(GRAPH, options))).toMatchObject({ code, message: expect.stringMatching(message) });
});

test("the label at fault is on the error, and is escaped in its message", () => {
  const fault = faultOf(() => verify(GRAPH, ["\x1b[2J\x9b"]));
  expect(fault.label).toBe("\x1b[2J\x9b");
  expect(fault.message).toContain(String.raw`"\u001b[2J\u009b"`);
});

test("solve rejects rather than throws", async () => {
  await expect(solve(null)).rejects.toMatchObject({ name: "CoverpackError" });
  await expect(solve({ type: "clique" })).rejects.toMatchObject({ name: "CoverpackError" });
});

test("memory that cannot be had is an error, and the next solve works", () => {
  const script = `
    import { solve, solveSync } from "coverpack";
    const path = (size) => ({ type: "dominating-set", vertices: size, edges: Int32Array.from({ length: 2 * size - 2 }, (_, i) => (i + 1) >> 1) });
    // The first is too large to copy in; the second runs out in the middle of its work.
    for (const size of [2e6, 3e5]) {
      console.log(await solve(path(size)).catch((error) => error.name + " " + error.code));
      console.log(solveSync(path(3)).selected);
    }`;
  const { stdout } = node(["--wasm-max-mem-pages=160", "--input-type=module", "-e", script]);
  expect(stdout).toBe("CoverpackError out-of-memory\n[ 1 ]\n".repeat(2));
});

test("running out of memory keeps an answer that had been found", () => {
  const script = `
    import { solve, verify } from "coverpack";
    import { generate } from "coverpack/generate";
    const { problem } = generate("gnp", { vertices: 20000, probability: 0.0005, seed: 1 });
    for (const threads of [1, 2]) {
      const { status, stoppedBy, outOfMemory, selected } = await solve(problem, { workLimit: 1e10, threads });
      console.log(status, stoppedBy, outOfMemory, selected.length > 5000 && verify(problem, selected).feasible);
    }`;
  const { stdout } = node(["--wasm-max-mem-pages=160", "--input-type=module", "-e", script]);
  expect(stdout).toBe("feasible completion true true\n".repeat(2));
});

test("without WebAssembly, importing works and solving says why it cannot", () => {
  const script = `
    delete globalThis.WebAssembly;
    require("coverpack").solve({ type: "clique", edges: [] }).catch((error) => console.log(error.code));`;
  expect(node(["--input-type=commonjs", "-e", script]).stdout).toBe("wasm-unavailable\n");
});
