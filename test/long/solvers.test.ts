// Model files, both ways, with the real programs. It needs cbc, glpsol and lp_solve.

import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import fc from "fast-check";
import { afterAll, expect, test } from "vitest";
import { parse, solveSync } from "../../src/index.ts";
import { smallProgram } from "../support/arbitraries.ts";
import { range } from "../support/lists.ts";
import { modelOf } from "../support/meaning.ts";
import { drawWishes, TYPES } from "../support/wishes.ts";
import { written } from "../support/written.ts";

const TIMEOUT_MS = 900_000;
const cwd = mkdtempSync(join(tmpdir(), "coverpack-"));
afterAll(() => rmSync(cwd, { recursive: true }));

/** A program that is missing is an error. lp_solve's status is not 0 for an infeasible model. */
function run(command) {
  const [program, ...args] = command.split(" ");
  try {
    return execFileSync(program, args, { cwd, encoding: "utf8", stdio: "pipe", timeout: 20_000 });
  } catch (error) {
    if (error.status === null) throw error;
    return error.stdout;
  }
}

/** The file that the command writes as "out", which CBC may gzip. */
function output(command, name = "out") {
  const [plain, packed] = [join(cwd, name), join(cwd, `${name}.gz`)];
  for (const path of [plain, packed]) rmSync(path, { force: true });
  run(command);
  return String(existsSync(packed) ? gunzipSync(readFileSync(packed)) : readFileSync(plain));
}

/** The optimum in a report, or null if it says infeasible. */
function optimumIn(report, optimal, infeasible) {
  if (infeasible.test(report)) return null;
  expect(report).toMatch(optimal);
  return Number(optimal.exec(report)[1]);
}

const cbc = (file) =>
  optimumIn(output(`cbc ${file} solve -solution out`), /^Optimal - objective value (\S+)/, /^(Integer i|I)nfeasible/);
/** Without GLPK's presolver, which lets answers through that break a range. */
const glpk = (input) =>
  optimumIn(output(`glpsol ${input} --nointopt -o out`), /OPTIMAL\nObjective: .*?= (\S+)/, /INTEGER (EMPTY|UNDEFINED)/);
const lpSolve = (input) => optimumIn(run(`lp_solve -S1 ${input}`), /objective function: (\S+)/, /is infeasible/);

/** CBC writes five decimals. */
const close = (value) => (value === null ? null : expect.closeTo(value, 4));
const times = (sign, value) => value && sign * value;
const ours = (text, sense) => solveSync(parse(text, { type: "pseudo-boolean", sense })).objective;

const AWKWARD = ["end", "e1", "a b", "Zoë", "x+y", "1", "OFFSET_1", "*", "st"];
const PROBLEMS = [
  ...range(32 * TYPES.length).map((seed) => drawWishes(seed).problem),
  ...fc.sample(smallProgram(), { seed: 1, numRuns: 150 }),
  ...["minimize", "maximize"].flatMap((sense) => [
    { type: "pseudo-boolean", sense, offset: -4, constraints: [] },
    {
      type: "pseudo-boolean",
      sense,
      offset: 1 / 3,
      weights: [Math.SQRT2, -1e-7, 1e3 / 7],
      constraints: [{ atMost: 1 }],
    },
    {
      type: "pseudo-boolean",
      sense,
      offset: 2.5,
      weights: new Map(AWKWARD.map((label, i) => [label, i - 3])),
      constraints: [
        { labels: ["end"], exactly: 1, name: "Subject To" },
        { labels: [], atMost: 0 },
        { atLeast: 2, atMost: 4, name: "a\nb" },
      ],
    },
  ]),
];

test("CBC, GLPK and lp_solve get our optimum from what we write", { timeout: TIMEOUT_MS }, () => {
  for (const problem of PROBLEMS) {
    const { objective } = solveSync(problem);
    for (const format of ["lp", "mps", "mps-objsense"])
      writeFileSync(join(cwd, `our.${format}`), written(problem, format));
    const signed = [cbc("our.lp"), glpk("--lp our.lp"), lpSolve("-fmps our.mps-objsense")];
    const fromMps = [cbc("our.mps"), glpk("--freemps our.mps"), lpSolve("-fmps our.mps")];
    const found = [...signed, ...fromMps.map((value) => times(modelOf(problem).sense, value))];
    expect(found, written(problem, "lp")).toEqual(Array(6).fill(close(objective)));
  }
});

const signed = (value) => `${value < 0 ? "-" : "+"}${Math.abs(value)}`;

/** The program in lp_solve's format and in MPS, with all that our own files avoid: constants, ranges and fixed variables. */
function statedFreely({ sense, weights, offset, rows, fixed }) {
  const names = weights.map((_, i) => (i % 2 ? `x${i}` : `a_long_name[${i}]`));
  const sum = (numbers) => names.map((name, i) => `${signed(numbers[i])} ${name}`).join(" ");
  const domains = names.map((_, i) => (fixed[i] < 2 ? [fixed[i], fixed[i]] : [0, 1]));
  const lp = [
    `${sense.slice(0, 3)}: ${sum(weights)} ${signed(offset)}`,
    ...rows.map(({ terms, lower, width }, i) => `r${i}: ${lower} <= ${sum(terms)} <= ${lower + width}`),
    ...names.map((name, i) => `${domains[i][0]} <= ${name} <= ${domains[i][1]}`),
    `int ${names.join()};\n`,
  ].join(";\n");
  const mps = (side) =>
    [
      "NAME free FREE\nROWS\n N obj",
      ...rows.map((_, i) => ` G r${i}`),
      "COLUMNS\n M 'MARKER' 'INTORG'",
      ...names.flatMap((name, v) => [
        ` ${name} obj ${weights[v]}`,
        ...rows.map(({ terms }, i) => ` ${name} r${i} ${terms[v]}`),
      ]),
      ` M 'MARKER' 'INTEND'\nRHS\n B obj ${side}`,
      ...rows.map(({ lower }, i) => ` B r${i} ${lower}`),
      "RANGES",
      ...rows.map(({ width }, i) => ` R r${i} ${width}`),
      "BOUNDS",
      ...names.map((name, i) => ` ${fixed[i] < 2 ? "FX" : "UP"} B ${name} ${domains[i][1]}`),
      "ENDATA\n",
    ].join("\n");
  return { "free.lp": lp, "glpk.mps": mps(offset), "cbc.mps": mps(-offset) };
}

const number = fc.oneof(
  fc.constant(0),
  fc.integer({ min: -6, max: 9 }),
  fc.integer({ min: -20, max: 30 }).map((quarters) => quarters / 4),
);
const listOf = (item) => fc.array(item, { minLength: 5, maxLength: 5 });
const row = fc.record({ terms: listOf(number), lower: fc.integer({ min: -5, max: 2 }), width: fc.nat(9) });
const PROGRAMS = fc.record({
  sense: fc.constantFrom("minimize", "maximize"),
  weights: listOf(number),
  offset: number,
  rows: fc.array(row, { minLength: 1, maxLength: 3 }),
  fixed: listOf(fc.nat(9)),
});

test("we get their optimum from what they write", { timeout: TIMEOUT_MS }, () => {
  for (const program of fc.sample(PROGRAMS, { seed: 2, numRuns: 300 })) {
    const { sense, offset } = program;
    for (const [name, text] of Object.entries(statedFreely(program))) writeFileSync(join(cwd, name), text);
    const forGlpk = `--freemps glpk.mps --${sense.slice(0, 3)}`;
    const [byGlpk, byLpSolve, byCbc] = [glpk(forGlpk), lpSolve("free.lp"), cbc(`cbc.mps -${sense}`)];
    expect([byGlpk, byLpSolve], statedFreely(program)["free.lp"]).toEqual([close(byCbc), close(byCbc)]);
    const cbcWrites = (name) => output(`cbc cbc.mps -presolve off -export ${name}`, name);
    const files = [
      [readFileSync(join(cwd, "free.lp"), "utf8")],
      ...["-wlp", "-wmps", "-wfmps"].map((flag) => [output(`lp_solve -parse_only free.lp ${flag} out`)]),
      [output(`glpsol ${forGlpk} --check --wlp out`)],
      ...["--wmps", "--wfreemps"].map((flag) => [output(`glpsol ${forGlpk} --check ${flag} out`), sense]),
      [cbcWrites("out.mps"), sense],
    ];
    for (const [text, given] of files) expect(ours(text, given), text).toEqual(close(byCbc));
    // CBC's LP file always minimises, and leaves the constant out.
    const text = cbcWrites("out.lp");
    const least = cbc("cbc.mps");
    expect(ours(text), text).toEqual(close(least === null ? null : least - offset));
  }
});

test("what we write comes back through each of them", { timeout: TIMEOUT_MS }, () => {
  for (const problem of PROBLEMS.filter((_, i) => i % 3 === 0)) {
    writeFileSync(join(cwd, "our.mps"), written(problem, "mps"));
    const { sense } = modelOf(problem);
    const least = times(sense, solveSync(problem).objective);
    const files = [
      ...["-wlp", "-wmps", "-wfmps"].map((flag) => output(`lp_solve -parse_only -fmps our.mps ${flag} out`)),
      ...["--wlp", "--wmps", "--wfreemps"].map((flag) => output(`glpsol --freemps our.mps --check ${flag} out`)),
      ...["out.lp", "out.mps"].map((name) => output(`cbc our.mps -presolve off -export ${name}`, name)),
    ];
    for (const text of files) expect(ours(text), text).toEqual(close(least));
  }
});
