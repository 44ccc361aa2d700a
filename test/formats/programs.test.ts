// LP, MPS and OPB.

import { readFileSync } from "node:fs";
import fc from "fast-check";
import loadHighs from "highs";
import { describe, expect, test } from "vitest";
import { CoverpackError, parse, solveSync, verify } from "../../src/index.ts";
import { smallProblem, smallProgram, TYPES } from "../support/arbitraries.ts";
import { faultOf } from "../support/errors.ts";
import { meaningOf, modelOf } from "../support/meaning.ts";
import { written } from "../support/written.ts";

const RUNS = Number(process.env.RUNS ?? 30);
const type = "pseudo-boolean";
const read = (text, options = {}) => parse(text, { type, ...options });
const sample = (name) => readFileSync(new URL(`files/${name}`, import.meta.url), "utf8");
const warningsOf = (text, options = {}, warnings = []) =>
  read(text, { ...options, onWarning: (warning) => warnings.push(warning) }) && warnings;
const programsFor = (format) => smallProgram(format === "opb");

/** The objective of each choice of variables, or null where it is infeasible. */
function tableOf(problem) {
  const labels = modelOf(problem).variables.all();
  return Array.from({ length: 1 << labels.length }, (_, mask) => {
    const { feasible, objective } = verify(
      problem,
      labels.filter((_, i) => (mask >> i) & 1),
    );
    return feasible ? objective : null;
  });
}

function optimumOf(problem) {
  const values = tableOf(problem).filter((value) => value !== null);
  return values.length === 0 ? null : Math[modelOf(problem).sense > 0 ? "min" : "max"](...values);
}

const MEANT = {
  type,
  sense: "maximize",
  weights: { x: 3, y: -2, z: 0 },
  offset: 5,
  constraints: [
    { terms: { x: 1, y: 2, z: 1 }, atLeast: 1, atMost: 3 },
    { terms: { x: 1, z: -1 }, atMost: 0 },
  ],
};

const LP =
  "Maximize\n obj: 3 x - 2 y + 5\nSubject To\n r: 1 <= x + 2 y + z <= 3\n s: x - z <= 0\nBinary\n x y z\nEnd\n";
const MPS = `NAME demo
OBJSENSE
    MAX
ROWS
 N obj
 L r
 L s
COLUMNS
 M 'MARKER' 'INTORG'
 x obj 3 r 1
 x s 1
 y obj -2 r 2
 z r 1 s -1
 M 'MARKER' 'INTEND'
RHS
 B r 3 obj -5
RANGES
 R r 2
BOUNDS
 UP BND x 1
 BV BND y
ENDATA
`;
const OPB = `* #variable= 3 #constraint= 3
max: +3 x +2 ~y +3;
+1 x +2 y
+1 z >= 1 ;
* a remark
1 x +2 y +1 z <=3; +1 ~x +1 z >= +1;
`;
const LP_SOLVE = `/* a
   model */ max: 3x - 2 y + 2 + 3; // a remark
r: 3 >= x + 2*y + z >= 1;
s: x <= z;
-2 x >= -2; y <= 1e30; y <= 1;
int x, y;
bin z;
`;
const BY_LP_SOLVE = `*<meta creator='lp_solve v5.5'>\n*<meta origsense='MAX'>\n${MPS}`;
const FIXED = `*SENSE:Maximize
NAME          a demo
ROWS
 N  obj
 G  row one
 L  s
COLUMNS
    MARKER                 'MARKER'                 'INTORG'
    x         obj                3.0   row one            1.0
    x         s                    1
    y         obj                 -2   row one           .2D1
    z         row one              1   s                   -1
    MARKER                 'MARKER'                 'INTEND'
RHS
              row one              1   obj                 -5
RANGES
    my range  row one             -2
ENDATA
`;

test.each([
  ["LP", LP],
  ["LP with other line ends", LP.replaceAll("\n", "\r")],
  ["LP with few blanks", "max 2+3x-2y+3\nst\n3>=x+y+y+z>=1\nx-z+1=<1\nbin x y z\nend"],
  [
    "LP in CPLEX's style",
    "\\ENCODING=ISO-8859-1\n\\Problem name: a\n\nMaximize\n obj1: 3 x - 2 y + 5\nSubject To\n r: x + 2 y\n      + z - Rgr  = 1\nLazy Constraints\n s: x - z <= 0\nBounds\n 0 <= x <= 1\n 0 <= Rgr <= 2\nBinaries\n x  y  z \nEnd",
  ],
  [
    "LP in Gurobi's style",
    "\\ Model a\nMaximize\n  3 x - 2 y + 0 z + 5 Constant\nSubject To\n r[0,a-b]: x + 2 y + z + Rgr = 3\n s: x - z <= 0\nBounds\n Rgr <= 2\n Constant = 1\nBinaries\n x y z\nEnd",
    ["Constant"],
  ],
  [
    "LP in GLPK's style",
    "\\* Problem: a *\\\n\nMaximize\n obj: + 3 x - 2 y\n\\* constant term = 5 *\\\n\nSubject To\n r: + x + 2 y + z - ~r_1 = 1\n s: + x - z <= 0\n\nBounds\n 0 <= ~r_1 <= 2\n 0 <= x <= 1\n y <= 1\n 1 >= z\n\nGenerals\n x\n y\n z\n\nEnd",
  ],
  ["LP pasted from a web page", LP.replace(/ (?!To)/g, "\xa0")],
  ["LP on one line", LP.replaceAll("\n", " ")],
  ["LP on one line with no names", "max 3 x - 2 y + 5 st x + 2 y + z >= 1 x + 2 y + z <= 3 x - z <= 0 bin x y z end"],
  ["LP with a heading on each line", LP.replace(/\n /g, " ")],
  [
    "LP with Pyomo's constant",
    LP.replace("5", "5 ONE_VAR_CONSTANT").replace("Bin", "Bounds\n 1 <= ONE_VAR_CONSTANT <= 1\nBin"),
  ],
  ["LP with a variable that a row fixes", LP.replace("5", "0 z + 5 one").replace("Bin", " 2 one = 2\nBin"), ["one"]],
  ["lp_solve's LP", LP_SOLVE],
  ["lp_solve's LP with no comment", "max: +3 x -2 y +5;\nr: x 2 y z >= 1; r: <= 3; 1 + z - x > 1;\nbin x y z;"],
  ["lp_solve's free MPS", BY_LP_SOLVE],
  [
    "lp_solve's fixed MPS",
    BY_LP_SOLVE.replace(/OBJSENSE\s+MAX\n/, "")
      .replace("obj 3", "obj -3")
      .replace("obj -2", "obj 2"),
  ],
  ["free MPS", MPS],
  [
    "MPS with an equation's range",
    MPS.replace("L r", "E r").replace("R r 2", "r -2").replace("\n    MAX", " MAXIMIZE"),
  ],
  [
    "MPS with more N rows",
    MPS.replace("MAX", "MAX\nOBJNAME obj").replace(" N obj", " N a\n N obj").replace("x s 1", "x s 1 a 9"),
  ],
  ["MPS with a second right side", MPS.replace("RANGES", " C r 0\nRANGES").replace("x s 1", "x s 1 $ a remark")],
  ["fixed MPS", FIXED],
  ["OPB", OPB],
  ["OPB with no header", OPB.replace(/.*\n/, "")],
])("%s is read", (_, text, ones = []) => {
  const problem = read(text);
  expect([problem.sense, problem.variables]).toEqual(["maximize", ["x", "y", "z", ...ones]]);
  expect(tableOf(problem)).toEqual([...(ones.length > 0 ? Array(8).fill(null) : []), ...tableOf(MEANT)]);
});

test("names are kept as text, even where they are keywords", () => {
  const lp = read("Minimize\nOBJ: end + x[1,2]\nSubject To\nst: x[1,2] +\nbin >= 1\nBinaries\n end\n bin\nx[1,2]\nEnd");
  expect(lp.variables).toEqual(["end", "x[1,2]", "bin"]);
  expect(verify(lp, []).violations[0].message).toBe('constraint "st" sums to 0, but must be at least 1');
  expect(read(MPS.replaceAll(" x ", " 7 ").replaceAll(" y", " RHS")).variables).toEqual(["7", "RHS", "z"]);
  expect(read(FIXED.replaceAll("x  ", "x 1")).variables).toEqual(["x 1", "y", "z"]);
});

test("bounds fix variables, decimals add up as written, and conventions are told", () => {
  expect(tableOf(read("min\n x + y\nst\nbounds\n x = 1\n y <= 0.5\ngeneral\n y\nend"))).toEqual([null, 1, null, null]);
  expect(read("min\nst\n 0.1 x + 0.2 x + 100 = 100.1\nbin\n x\nend").constraints).toEqual([
    { terms: new Map([["x", 0.3]]), exactly: 0.1 },
  ]);
  expect(warningsOf(MPS)).toEqual([
    expect.stringMatching(/constant is read as 5.*GLPK and lp_solve would mean -5/),
    "integer variables with no bounds are read as 0 or 1",
  ]);
  expect(warningsOf("min: x;\nx >= 1;\nbin x, y;")).toEqual([
    'line 3: "bin" undoes the bounds of "x"',
    'line 3: "y" is declared but never used, so it is passed over',
  ]);
});

test.each([
  ["pyomo-constant.lp", sample("pyomo-constant.lp"), 20],
  ["pyomo-offset.mps", sample("pyomo-offset.mps"), 23],
  ["one-line.lp", sample("one-line.lp"), 5],
  ["glpk-constant.mps", sample("glpk-constant.mps"), 9],
  ["GLPK's MPS with no comments", sample("glpk-constant.mps").replace(/^\*.*\n/gm, ""), 9],
  ["lp_solve's minimising MPS", BY_LP_SOLVE.replaceAll("MAX", "MIN"), -7],
  ["lp_solve's MPS with an empty column", BY_LP_SOLVE.replace("ENDATA", " BV BND u\nENDATA"), 8],
])("%s has the optimum that its writer meant", (_, text, objective) => {
  const result = solveSync(read(text));
  expect(result).toMatchObject({ status: "optimal", objective });
  expect(result.selected).not.toContain("ONE_VAR_CONSTANT");
});

test("a sense is given only to a model that has none", () => {
  const text = sample("glpk-max.mps");
  const senses = [undefined, "minimize", "maximize"];
  expect(senses.map((sense) => solveSync(read(text, { sense })).objective)).toEqual([4, 4, 10]);
  expect(senses.map((sense) => warningsOf(text, { sense }))).toEqual([
    [expect.stringMatching(/minimised.*maximize/)],
    [],
    [],
  ]);
  expect(read('{"constraints": []}', { sense: "maximize" }).sense).toBe("maximize");
  for (const file of [LP, MPS, FIXED, OPB, LP_SOLVE, written(MEANT, "mps"), written(MEANT, "json")]) {
    expect(read(file, { sense: "maximize" }).sense).toBe("maximize");
    expect(faultOf(() => read(file, { sense: "minimize" }))).toMatchObject({
      code: "invalid-option",
      message: expect.stringContaining("says to maximize"),
    });
  }
  expect(faultOf(() => parse("a b\nb c", { type: "clique", sense: "maximize" })).code).toBe("invalid-option");
  for (const sense of senses.slice(1)) expect(warningsOf(written({ ...MEANT, sense }, "mps"))).toEqual([]);
});

test.each([
  [LP.replace("x y z", "x y"), 4, /variable "z" is continuous/],
  [LP.replace("Binary", "General"), 7, /variable "x" is integer, from 0 to Infinity/],
  [LP.replace("x y z", "x y\nBounds\n z = 0.5"), 9, /variable "z" is continuous/],
  [LP.replace("+ 5", "+ [ x * y ] / 2"), 2, /quadratic/],
  [LP.replace("s: x", "s: y = 1 -> x"), 5, /indicator/],
  [LP.replace("End", "SOS\n s1: S1:: x:1 y:2\nEnd"), 9, /SOS/],
  [LP.replace("End", "Semi-Continuous\n x\nEnd"), 9, /semi-continuous variable "x"/],
  [LP.replace("<= 0", "<= 2 y"), 5, /right side is one number/],
  [LP.replace("<= 3", ">= 3"), 4, /a range needs/],
  [LP.replace("<= 0", ">= inf"), 5, /infinite bound/],
  [LP.replace("3 x", "3e200 x"), 2, /a coefficient must be/],
  [LP.replace("End\n", ""), 7, /"End", found the end of the file/],
  [LP_SOLVE.replace("int x, y", "int x"), 5, /variable "y" is continuous/],
  [LP_SOLVE.replace("y <= 1;", "y <= 1; y >= -1;"), 6, /variable "y" is integer, from -1 to 1/],
  [LP_SOLVE.replace("z;\n-2", "z\nt: -2"), 5, /expected ";", found "t:"/],
  [LP_SOLVE.replace(">= 1;", "<= 1;"), 3, /a range needs/],
  [LP_SOLVE.replace("<= z", "<="), 4, /expected a number or a variable/],
  [LP_SOLVE.replace("bin", "sec"), 7, /semi-continuous variable "z"/],
  [`${LP_SOLVE}sos2\ns1: x:1, y:2;`, 9, /SOS/],
  [`${LP_SOLVE}/* x >= 1;`, 8, /never closed/],
  [MPS.replace("x 1\n B", "x 2\n B"), 20, /variable "x" is integer, from 0 to 2/],
  [MPS.replace("UP BND x 1", "LO BND x 0"), 20, /variable "x" is integer, from 0 to Infinity/],
  [MPS.replace("UP BND x 1", "SC BND x 1"), 20, /semi-continuous variable "x"/],
  [MPS.replace("UP BND x", "UP BND w"), 20, /no column "w"/],
  [MPS.replace("x s 1", "x t 1"), 11, /no row "t"/],
  [MPS.replace("x s 1", "x r 1"), 11, /twice in row "r"/],
  [MPS.replace("ENDATA", "QUADOBJ\n x x 1\nENDATA"), 22, /quadratic/],
  [MPS.replace("ENDATA", "SOS\n S1 SOS s1 1\nENDATA"), 22, /SOS/],
  [MPS.replace("ENDATA", "INDICATORS\n IF s y 1\nENDATA"), 22, /indicator/],
  [MPS.replace("ENDATA\n", ""), 21, /"ENDATA"/],
  [FIXED.replace(".2D1", "2,00"), 11, /expected a number/],
  [OPB.replace("+1 z >= 1", "+1 z x >= 1"), 4, /products/],
  ["* #variable= 1 #constraint= 1 #soft= 1\nsoft: 6 ;\n[2] +1 x1 >= 1 ;", 2, /WBO/],
  ["* #variable= 0 #constraint= 0\n", 1, /expected an objective or a constraint/],
  [OPB.replace("= 3\n", "= 4\n"), 6, /promises 4 constraints/],
  [OPB.replace("+2 y", "+9007199254740993 y"), 3, /too many digits/],
])("refusal %#", (text, line, message) => {
  expect(faultOf(() => read(text))).toMatchObject({
    code: "invalid-file",
    line,
    message: expect.stringMatching(message),
  });
});

test("a model is never taken for a graph, nor a graph for a model", () => {
  for (const [text, file] of [[LP], [MPS], [OPB], [LP_SOLVE.replace("a\n", "")], ["a b\nb c", "model.mps"]])
    expect(faultOf(() => parse(text, { type: "clique", file })).message).toMatch(/for pseudo-boolean; not for clique/);
  expect(parse("max ann\nann bob\nbob max", { type: "clique" }).edges).toHaveLength(3);
  expect(faultOf(() => read("max: 3 x + 2 y;\nc1: x + y <= 4;", { file: "a.lp" })).message).toMatch(/continuous/);
});

test("opb refuses fractions", () => {
  expect(faultOf(() => written({ ...MEANT, offset: 0.5 }, "opb")).message).toMatch(/opb cannot hold the number 0.5/);
});

test("json keeps a program as it is", () => {
  const property = fc.property(smallProgram(), (problem) => {
    expect(meaningOf(parse(written(problem, "json")))).toEqual(meaningOf(problem));
  });
  fc.assert(property, { seed: 1, numRuns: RUNS });
  expect(meaningOf(parse(written(read(LP), "json")))).toEqual(meaningOf(read(LP)));
});

describe.each(["lp", "mps", "opb"])("%s", (format) => {
  test("keeps the worth of every answer", () => {
    const property = fc.property(programsFor(format), (problem) => {
      const back = read(written(problem, format));
      expect([back.sense, tableOf(back)]).toEqual([problem.sense, tableOf(problem)]);
    });
    fc.assert(property, { seed: 2, numRuns: RUNS });
  });

  test("keeps the optimum of every type", () => {
    const problems = fc.oneof(...TYPES.map((other) => smallProblem(other, other === "qubo" ? 2 : 5)));
    const property = fc.property(problems, (problem) => {
      const model = modelOf(problem);
      fc.pre(model.weights.length + (model.products?.length ?? 0) < 7);
      fc.pre(format !== "opb" || [...model.weights, ...(model.products ?? [])].every(Number.isInteger));
      expect(optimumOf(read(written(problem, format))) ?? 0.123).toBeCloseTo(optimumOf(problem) ?? 0.123, 4);
    });
    fc.assert(property, { seed: 3, numRuns: RUNS });
  });

  test("once damaged, is still a problem, or a CoverpackError with a line", () => {
    const files = fc.constantFrom(
      ...{ lp: [LP, LP_SOLVE, LP.replaceAll("\n", " ")], mps: [MPS, FIXED], opb: [OPB] }[format],
    );
    const inserts = fc.constantFrom("", "inf", "-inf", "1e999", "<=", "end", ..."09.e-+ \n\r\t\0;:=~*\\[$é");
    const edits = fc.array(fc.tuple(fc.nat(), fc.nat(3), inserts), { minLength: 1, maxLength: 3 });
    const property = fc.property(files, edits, (file, changes) => {
      let text = file;
      let problem;
      for (const [place, length, insert] of changes)
        text = text.slice(0, place % text.length) + insert + text.slice((place % text.length) + length);
      try {
        problem = read(text, { format });
      } catch (error) {
        if (error instanceof CoverpackError && error.line >= 1) return;
        throw error;
      }
      verify(problem, []);
    });
    fc.assert(property, { seed: 4, numRuns: 20 * RUNS });
  });
});

test("HiGHS reads what we write, and we read what it writes", { tags: "slow" }, async () => {
  const highs = await loadHighs();
  const property = fc.property(smallProgram(), fc.constantFrom("lp", "mps", "mps-objsense"), (problem, format) => {
    const best = optimumOf(problem);
    const optimum = best === null ? 0.123 : best * (format === "mps" ? modelOf(problem).sense : 1);
    highs.withModel({ format: format.slice(0, 3), data: written(problem, format) }, (model) => {
      for (const copy of [model.exportModel("lp"), model.exportModel("mps")])
        expect(optimumOf(read(copy)) ?? 0.123).toBeCloseTo(optimum, 6);
      model.options.set({ output_flag: false, mip_rel_gap: 0, presolve: "off" });
      const isSolved = model.run().modelStatus === highs.constants.modelStatus.optimal;
      expect(isSolved ? model.getObjectiveValue() : 0.123).toBeCloseTo(optimum, 4);
    });
  });
  fc.assert(property, { seed: 5, numRuns: RUNS });
});
