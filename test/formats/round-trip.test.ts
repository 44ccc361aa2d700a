import fc from "fast-check";
import loadHighs from "highs";
import { describe, expect, test } from "vitest";
import { readSolution, checkSolutionFormat, writeSolution } from "../../src/formats/solution.ts";
import { writeProblem, WRITERS } from "../../src/formats/write/index.ts";
import { CoverpackError, parse, solveSync, verify } from "../../src/index.ts";
import { GRAPH_TYPES, SETS_TYPES, smallProblem, TYPES } from "../support/arbitraries.ts";
import { meaningOf, modelOf } from "../support/meaning.ts";

const RUNS = Number(process.env.RUNS ?? 20);
const SHAPES = { graph: GRAPH_TYPES, sets: SETS_TYPES, qubo: ["qubo"], clauses: ["pseudo-boolean"], linear: [] };
const AWKWARD = [
  "__proto__",
  "constructor",
  "007",
  "7",
  "Zoë",
  "=1+1",
  "'=x",
  "-a",
  "a,b",
  'say "hi"',
  "a;b",
  "two words",
  "two\nlines",
  "#1",
  "%",
  "p",
  "e",
  "c",
  "source",
  "weight",
  "\x1b[31m",
  "{",
  "1e3",
  "😀",
  "x",
];
const names = fc.shuffledSubarray(AWKWARD, { minLength: 10, maxLength: 10 });

function renamed(problem, labels) {
  const count = problem.weights.length;
  const weights = new Map(problem.weights.map((weight, i) => [labels[i], weight]));
  const rename = (list) => list.map((i) => labels[i]);
  if (problem.edges) return { ...problem, weights, vertices: labels.slice(0, count), edges: problem.edges.map(rename) };
  return {
    ...problem,
    weights,
    elements: labels.slice(0, problem.elements),
    sets: new Map(problem.sets.map((set, i) => [labels[i], rename(set)])),
  };
}

function problemsFor({ shapes, hasWeights }, format) {
  if (format === "steiner") {
    const triple = fc.shuffledSubarray([0, 1, 2, 3, 4], { minLength: 3, maxLength: 3 });
    return fc.record({ type: fc.constant("hitting-set"), elements: fc.constant(5), sets: fc.array(triple) });
  }
  return fc
    .tuple(fc.oneof(...shapes.flatMap((shape) => SHAPES[shape]).map((type) => smallProblem(type))), fc.option(names))
    .map(([drawn, labels]) => {
      let problem = hasWeights ? drawn : { ...drawn, weights: drawn.weights.map(() => 1) };
      if (format === "metis") problem = { ...problem, edges: problem.edges.filter(([u, v]) => u !== v) };
      return labels && (problem.edges || problem.sets) ? renamed(problem, labels) : problem;
    });
}

/** The file, or undefined where the format says that it cannot hold the problem. */
function written(problem, format) {
  try {
    return Buffer.concat([...writeProblem(modelOf(problem), format)].map((chunk) => Buffer.from(chunk)));
  } catch (error) {
    if (/cannot hold (the label|an empty set|the weight|the self-loop)/.test(error.message)) return undefined;
    throw error;
  }
}

const edits = fc.array(
  fc.tuple(
    fc.nat(),
    fc.nat(3),
    fc.oneof(
      fc.constantFrom(
        "",
        "0",
        "9",
        "99999999999",
        "-",
        " ",
        "\n",
        ",",
        ";",
        '"',
        "\0",
        "\xff",
        "[",
        "{",
        "#",
        "e",
        ".",
        "\t",
      ),
      fc.string({ maxLength: 3 }),
    ),
  ),
  { minLength: 1, maxLength: 4 },
);

describe.each(Object.entries(WRITERS).filter(([format]) => !/^(lp|mps|opb)/.test(format)))("%s", (format, writer) => {
  test("gives back what was written, told or untold", () => {
    let held = 0;
    const property = fc.property(problemsFor(writer, format), (problem) => {
      const file = written(problem, format);
      if (!file) return;
      held++;
      const options = { type: problem.type, ...(problem.edges && { loops: true }) };
      const expected = meaningOf(problem, !writer.hasLabels);
      expect(meaningOf(parse(file, { ...options, format }), !writer.hasLabels)).toEqual(expected);
      try {
        expect(meaningOf(parse(file, options), !writer.hasLabels)).toEqual(expected);
      } catch (error) {
        if (error.code !== "ambiguous-format") throw error;
      }
    });
    fc.assert(property, { seed: 1, numRuns: RUNS });
    expect(held).toBeGreaterThan(RUNS / 5);
  });

  test("once damaged, is still a problem that solves, or a CoverpackError", () => {
    const property = fc.property(problemsFor(writer, format), edits, fc.boolean(), (problem, changes, isTold) => {
      let text = written(problem, format)?.toString("latin1") ?? "";
      for (const [place, length, insert] of changes) {
        const at = place % (text.length + 1);
        text = text.slice(0, at) + insert + text.slice(at + length);
      }
      let read;
      try {
        read = parse(Buffer.from(text, "latin1"), { type: problem.type, format: isTold ? format : undefined });
      } catch (error) {
        if (error instanceof CoverpackError) return;
        throw error;
      }
      // The checked kernel throws on any index outside an array.
      const result = solveSync(read, { workLimit: 20_000 });
      if (result.objective !== null) expect(verify(read, result).feasible).toBe(true);
    });
    fc.assert(property, { seed: 2, numRuns: 2 * RUNS });
  });
});

test("HiGHS finds our optimum in the LP format", { tags: "slow" }, async () => {
  const highs = await loadHighs();
  const property = fc.property(fc.oneof(...TYPES.map((type) => smallProblem(type, 7))), (problem) => {
    const { objective } = solveSync(problem);
    const { Status, ObjectiveValue } = highs.solve(written(problem, "lp").toString(), { mip_rel_gap: 0 });
    if (objective === null) expect(Status).toBe("Infeasible");
    else expect(Math.abs(ObjectiveValue - objective)).toBeLessThan(1e-6 * (1 + Math.abs(objective)));
  });
  fc.assert(property, { seed: 3, numRuns: RUNS });
});

test.each(["json", "csv", "pace"])("a solution is read back from %s", (format) => {
  const labels = fc.oneof(
    fc.subarray(format === "pace" ? AWKWARD.filter((name) => !/\s|\p{Cc}|^c$/u.test(name)) : [...AWKWARD, "", " a "]),
    fc.uniqueArray(fc.integer()),
  );
  const property = fc.property(labels, (vertices) => {
    const problem = { type: "independent-set", vertices, edges: [] };
    checkSolutionFormat(modelOf(problem), format);
    const file = Buffer.from(writeSolution(solveSync(problem), modelOf(problem), format));
    expect(readSolution(file, "answer", modelOf(problem)).selected).toEqual(vertices);
  });
  fc.assert(property, { seed: 4, numRuns: RUNS });
});
