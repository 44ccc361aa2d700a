import { spawn } from "node:child_process";
import { once } from "node:events";
import { appendFileSync, existsSync, linkSync, readdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { gzipSync } from "node:zlib";
import { expect, onTestFinished, test, vi } from "vitest";
import { CLI, coverpack, filesIn, node, recordsIn, scratchFolder } from "../support/command.ts";

const [A, B, C, D] = ["a", "b", "c", "d"].map((id) => `{"id":"${id}","type":"clique","edges":[[1,2]]}\n`);
const RESUME = ["batch", "input", "--output", "output", "--resume"];

test("a resume checks every line, and names the first that differs", () => {
  const cwd = scratchFolder({ input: `${A}${B}\n${C}` });
  coverpack(RESUME, { cwd });
  appendFileSync(join(cwd, "output"), '{"version":1,"li');
  const { output } = filesIn(cwd);
  for (const [input, message] of [
    [`${A}${D}\n${C}`, "line 2: it is not the line"],
    [`${A}${B}${D}${C}`, "line 3: output has no result for it"],
    [`\n${B}\n${C}`, "line 1: it is empty or gone"],
    [`${A}${B}`, "line 4: it is empty or gone"],
  ]) {
    writeFileSync(join(cwd, "input"), input);
    expect(coverpack(RESUME, { cwd })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(`input, ${message}`),
    });
    expect(filesIn(cwd)).toEqual({ input, output });
  }
});

test("a resume warns when the search flags differ", () => {
  const cwd = scratchFolder();
  const resume = (line, ...flags) => {
    appendFileSync(join(cwd, "input"), line);
    return coverpack([...RESUME, ...flags], { cwd });
  };
  resume(A + B);
  expect(resume(C, "--seed", "1", "--workers", "1")).toMatchObject({ status: 0, stderr: "" });
  expect(resume(D, "--seed", "2")).toMatchObject({ status: 0, stderr: expect.stringMatching(/--seed 1; .* --seed 2/) });
  const flags = recordsIn(filesIn(cwd).output).map((record) => record.flags);
  expect(flags).toEqual(["--method auto --seed 1", undefined, undefined, "--method auto --seed 2"]);
});

test("an input that cannot be read leaves the old output", () => {
  const cwd = scratchFolder({ input: gzipSync(A).subarray(0, 12), output: "old" });
  expect(coverpack(["batch", "input", "--output", "output"], { cwd }).status).toBe(2);
  expect(filesIn(cwd).output).toBe("old");
});

/** A batch that has answered line A, and waits for more. */
async function runningBatch(cwd) {
  const child = spawn(process.execPath, [CLI, "batch", "-", "--output", "output"], { cwd });
  onTestFinished(() => void child.kill("SIGKILL"));
  child.stdin.write(A);
  await vi.waitUntil(() => existsSync(join(cwd, "output")) && filesIn(cwd).output, { timeout: 30_000, interval: 10 });
  return child;
}

test.skipIf(process.platform === "win32")("one batch at a time has an output, until it is killed", async () => {
  const cwd = scratchFolder({ input: A + B });
  const child = await runningBatch(cwd);
  symlinkSync("output", join(cwd, "soft"));
  linkSync(join(cwd, "output"), join(cwd, "hard"));
  const before = filesIn(cwd);
  for (const args of [["soft", "--resume"], ["hard"]]) {
    const { status, stderr } = coverpack(["batch", "input", "--output", ...args], { cwd });
    expect([status, stderr]).toEqual([2, `coverpack: ${args[0]}: cannot be written: another batch is writing it\n`]);
  }
  expect(filesIn(cwd)).toEqual(before);
  child.kill("SIGKILL");
  await once(child, "exit");
  expect(coverpack(RESUME, { cwd }).status).toBe(0);
  expect(recordsIn(filesIn(cwd).output)).toMatchObject([{ id: "a" }, { id: "b" }]);
  expect(readdirSync(cwd).sort()).toEqual(["hard", "input", "output", "soft"]);
});

test("a batch stops when another program writes to its output", async () => {
  const cwd = scratchFolder();
  const child = await runningBatch(cwd);
  appendFileSync(join(cwd, "output"), "other\n");
  child.stdin.end(B);
  const ending = await Promise.all([text(child.stderr), once(child, "exit")]);
  expect(ending).toEqual([expect.stringContaining("another program has changed"), [2, null]]);
  expect(filesIn(cwd).output).toMatch(/other\n$/);
});

test("a line too large for the heap is an error, and the batch goes on", () => {
  const large = [
    `{"type":"clique","edges":[${"[1,2],".repeat(400_000)}[1,2]],"options":{"id":0},"id":"to parse"}\n`,
    `{"id":12345678901234567890,"type":"clique","edges":[["${"v".repeat(20e6)}",1]]}\n`,
    '{"id":"to answer","type":"set-cover","sets":[],"elements":5e6}\n',
    `{"id":"fits","type":"set-cover","sets":[],"elements":["${"é".repeat(1e6)}"]}\n`,
  ];
  const cwd = scratchFolder({ input: A + large.join("") });
  const batch = (heap) => node([`--max-old-space-size=${heap}`, CLI, ...RESUME], { cwd });
  expect(batch(16).status).toBe(2);
  appendFileSync(join(cwd, "input"), B);
  // With another heap, other lines count as large.
  for (const heap of [16, 2000]) expect(batch(heap).stderr).toContain("2 solved, 1 with no feasible answer, 3 failed");
  const { output } = filesIn(cwd);
  const error = { code: "out-of-memory" };
  expect(recordsIn(output)).toMatchObject([
    { id: "a", objective: 2 },
    { id: "to parse", error },
    { line: 3, error },
    { id: "to answer", error },
    { id: "fits", status: "infeasible" },
    { id: "b", objective: 2 },
  ]);
  expect(output.includes('"id":12345678901234567890')).toBe(true);
});
