import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { appendFileSync, closeSync, existsSync, openSync, readFileSync, statSync, writeSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test, vi } from "vitest";
import { CLI, coverpack, recordsIn, scratchFolder } from "../support/command.ts";
import { randomEdges } from "../support/instances.ts";

const PATH = {
  type: "vertex-cover",
  edges: [
    [1, 2],
    [2, 3],
  ],
};

test.each([
  ["as it is", (text) => text],
  ["gzipped", gzipSync],
  ["in UTF-16 with CRLF", (text) => Buffer.from(`\uFEFF${text.replaceAll("\n", "\r\n")}`, "utf16le")],
])("each line gets its result or its error, with its id: %s", (_, save) => {
  const lines = [
    JSON.stringify({ id: "Zoë", ...PATH }),
    "",
    '{"id": 7, "type": "clique"',
    JSON.stringify({ id: 8, problem: PATH, options: { exclude: [2] } }),
    JSON.stringify({ id: 9, type: "clique", edges: [[1]] }),
    '{"id": 12345678901234567890, "type": "set-cover", "sets": [], "elements": ["w"]}',
  ];
  const { status, stdout } = coverpack(["batch", "-", "--seed", "4"], { input: save(lines.join("\n")) });
  expect(recordsIn(stdout)).toMatchObject([
    { version: 1, line: 1, id: "Zoë", selected: [2], seed: 4 },
    { line: 3, error: { code: "invalid-file" } },
    { line: 4, id: 8, selected: [1, 3] },
    { line: 5, id: 9, error: { code: "invalid-problem", message: expect.stringContaining("edge 0") } },
    { line: 6, status: "infeasible" },
  ]);
  expect([status, stdout.includes('"id":12345678901234567890')]).toEqual([2, true]);
});

test.each(["SIGKILL", "SIGINT"])("after %s and a resume, each line has one whole result", async (signal) => {
  const edges = randomEdges(200, 2000);
  const lines = Array.from({ length: 120 }, (_, id) => JSON.stringify({ id, type: "independent-set", edges }));
  const cwd = scratchFolder({ input: lines.join("\n") });
  const args = ["batch", "input", "--output", "output", "--work-limit", "4e6", "--workers", "1", "--resume"];
  const output = join(cwd, "output");
  const child = spawn(process.execPath, [CLI, ...args], { cwd, stdio: "ignore" });
  await vi.waitUntil(() => existsSync(output) && statSync(output).size > 0, { timeout: 30_000, interval: 5 });
  child.kill(signal);
  await once(child, "exit");
  expect(recordsIn(readFileSync(output, "utf8")).length).toBeLessThan(120);
  appendFileSync(output, '{"version":1,"line":9');
  expect(coverpack(args, { cwd }).status).toBe(0);
  const records = recordsIn(readFileSync(output, "utf8"));
  expect(records.map(({ id, stoppedBy }) => [id, stoppedBy])).toEqual(lines.map((_, id) => [id, "work-limit"]));
});

test("a resume leaves alone an output that is not this input's", () => {
  const files = {
    input: `${JSON.stringify({ id: "a", ...PATH })}\n`,
    notes: "my notes",
    other: '{"version":1,"line":1,"digest":"0","id":"a"}\n',
    torn: '{"version":1,"line":1,"dig\n',
  };
  const cwd = scratchFolder(files);
  for (const [name, text] of Object.entries(files)) {
    expect(coverpack(["batch", "input", "--output", name, "--resume"], { cwd }).status).toBe(2);
    expect(readFileSync(join(cwd, name), "utf8")).toBe(text);
  }
});

test("a mistake in the arguments touches no file", () => {
  const cwd = scratchFolder({ input: JSON.stringify(PATH), output: "old" });
  const stdio = [openSync(join(cwd, "output")), "pipe", "pipe"];
  for (const args of [["-"], ["."], ["input", "--param", "foo=1"]])
    expect(coverpack(["batch", ...args, "--output", "output"], { cwd, stdio }).status).toBe(2);
  expect(readFileSync(join(cwd, "output"), "utf8")).toBe("old");
});

test("a gzip that is cut short is named as such", () => {
  const { status, stderr } = coverpack(["batch", "-"], { input: gzipSync(JSON.stringify(PATH)).subarray(0, 20) });
  expect([status, stderr]).toEqual([2, expect.stringContaining("not valid gzip")]);
});

test.skipIf(process.platform === "win32")("an interrupt ends a batch whose named pipe is still open", async () => {
  const cwd = scratchFolder();
  execFileSync("mkfifo", ["pipe"], { cwd });
  const pipe = openSync(join(cwd, "pipe"), "r+");
  const child = spawn(process.execPath, [CLI, "batch", "pipe", "--output", "-"], { cwd });
  writeSync(pipe, `${JSON.stringify(PATH)}\n`);
  expect(JSON.parse(await once(child.stdout, "data")).selected).toEqual([2]);
  child.kill("SIGINT");
  expect(await once(child, "exit")).toEqual([130, null]);
  closeSync(pipe);
});
