import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { expect, test } from "vitest";
import { CLI, coverpack, scratchFolder } from "../support/command.ts";
import { HARD } from "../support/instances.ts";

const PATH = "p edge 3 2\ne 1 2\ne 2 3\n";

test("--json prints the result alone, with the file's labels", () => {
  const { status, stdout, stderr } = coverpack(["solve", "independent-set", "-", "--json", "--seed", "7"], {
    input: PATH,
  });
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  expect(JSON.parse(stdout)).toMatchObject({ selected: [1, 3], objective: 2, method: "auto", seed: 7 });
});

test("--stats accounts for all the work and the whole bound, and changes nothing else", () => {
  const input = JSON.stringify(HARD);
  const args = ["solve", "-", "--json", "--work-limit", "2e7"];
  const [plain, counted] = [args, [...args, "--stats"]].map((all) => coverpack(all, { input }));
  const { selected, work } = JSON.parse(plain.stdout);
  expect(JSON.parse(counted.stdout)).toMatchObject({ selected, work });
  const [header, ...rows] = counted.stderr
    .trim()
    .split("\n")
    .map((line) => line.split(/  +/));
  const total = (heading) => rows.reduce((sum, row) => sum + parseFloat(row[header.indexOf(heading)]), 0);
  expect([total("ticks"), Math.round(total("bound"))]).toEqual([work, 100]);
  expect(Math.min(rows.length - 3, total("improvements"))).toBeGreaterThan(0);
});

test("the summary is short, and escapes control characters", () => {
  const input = JSON.stringify({ sets: { "\x1b[31mred": [1], plain: [2] } });
  const { stdout } = coverpack(["solve", "set-cover", "-"], { input });
  expect(stdout).toMatch(/^objective +2$/m);
  expect(stdout).toContain(String.raw`2: "\u001b[31mred", plain`);
});

test("no feasible answer exits with 1", () => {
  const { status, stdout } = coverpack(["solve", "set-cover", "-"], { input: '{"sets":[["u"]],"elements":["u","w"]}' });
  expect(status).toBe(1);
  expect(stdout).toMatch(/infeasible\nuncovered +1: w/);
});

test.each([
  [[], /Usage/],
  [["solve", "max-cut", "-"], /independent-set/],
  [["solve", "clique", "missing.clq"], /missing.clq: cannot be read: no such file/],
  [["solve", "clique", "-", "--time-limit", "soon"], /must be a number/],
  [["solve", "clique", "-", "--timelimit", "1"], /Did you mean --time-limit/],
  [["solve", "clique", "-", "--param", "x=1"], /unknown auto parameter "x"/],
  [["solve", "clique", "-", "--format", "metis"], /standard input, line 1/],
  [["solve", "clique", "-", "--output", "no/such/folder.json"], /cannot be written/],
])("bad usage or input exits with 2: %j", (args, message) => {
  const { status, stdout, stderr } = coverpack(args, { input: PATH });
  expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/^\s+at /m);
});

test("--help lists the types, the formats and the exit statuses", () => {
  const { status, stdout } = coverpack(["solve", "--help"]);
  expect(status).toBe(0);
  expect(stdout).toMatch(/hitting-set[^]*orlib-rows[^]*Exit status/);
});

test("verify accepts what solve wrote, and names what a wrong answer breaks", () => {
  const cwd = scratchFolder({
    "path.clq": PATH,
    "wrong.json": "[1]",
    "boast.json": '{"selected":[2],"objective":0}',
    "future.json": '{"version":2,"selected":[2]}',
  });
  expect(coverpack(["solve", "vertex-cover", "path.clq", "--output", "answer.json", "--quiet"], { cwd }).stdout).toBe(
    "",
  );
  expect(JSON.parse(readFileSync(join(cwd, "answer.json"), "utf8"))).toMatchObject({ version: 1, selected: [2] });
  expect(readdirSync(cwd)).toHaveLength(5);
  const check = (file) => coverpack(["verify", "vertex-cover", "path.clq", file], { cwd });
  expect(check("answer.json")).toMatchObject({ status: 0, stdout: "feasible, objective 1\n" });
  expect(check("wrong.json")).toMatchObject({ status: 1, stdout: expect.stringContaining("2 and 3 share an edge") });
  expect(check("boast.json")).toMatchObject({ status: 1, stderr: expect.stringContaining("claims an objective of 0") });
  expect(check("future.json")).toMatchObject({ status: 2, stderr: expect.stringContaining("version 1, not 2") });
});

test("generate writes a problem that solve reads, with a method's parameters", () => {
  const made = coverpack(["generate", "composed", "--parts", "2", "--max-weight", "5", "--seed", "3"]);
  const parameters = ["--param", "T0=.5e1", "--param", "degreeFactor=false"];
  const { stdout } = coverpack(["solve", "independent-set", "-", "--method", "annealing", ...parameters, "--json"], {
    input: made.stdout,
  });
  expect(made.stderr).toBe(`optimum ${JSON.parse(stdout).objective}\n`);
});

test("a terminal shows progress, and Ctrl-C prints the best answer so far", async () => {
  const cwd = scratchFolder({ "hard.json": JSON.stringify(HARD), "terminal.cjs": "process.stderr.isTTY = true;" });
  const args = ["--require", "./terminal.cjs", CLI, "solve", HARD.type, "hard.json", "--time-limit", "50", "--json"];
  const child = spawn(process.execPath, args, { cwd });
  const output = text(child.stdout);
  const exit = once(child, "exit");
  await new Promise((resolve) => child.stderr.on("data", (line) => /best \d+/.test(line) && resolve()));
  child.kill("SIGINT");
  expect(JSON.parse(await output)).toMatchObject({ status: "feasible", stoppedBy: "abort" });
  expect(await exit).toEqual([0, null]);
});

test("a file that names its type needs none on the command line", () => {
  const cwd = scratchFolder({ "path.json": '{"type":"vertex-cover","edges":[[1,2],[2,3]]}', "answer.json": "[2]" });
  expect(JSON.parse(coverpack(["solve", "path.json", "--json"], { cwd }).stdout).selected).toEqual([2]);
  expect(coverpack(["verify", "path.json", "answer.json"], { cwd }).stdout).toBe("feasible, objective 1\n");
  expect(coverpack(["convert", "path.json", "--to", "dimacs"], { cwd }).stdout).toContain("p edge 3 2");
});

test.each([PATH, "a,b\nb,c\n", '{"edges":[[1,2]]}', "[[1,2]]", '{"a":[1]}', '{"nodes":[],"links":[]}'])(
  "a file that names no type is said to lack one: %j",
  (input) => {
    const { status, stderr } = coverpack(["solve", "-"], { input });
    expect({ status, stderr }).toEqual({ status: 2, stderr: expect.stringMatching(/type is missing.*set-cover/) });
  },
);
