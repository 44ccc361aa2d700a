import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, chownSync, existsSync, linkSync, lstatSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { CLI, coverpack, filesIn, scratchFolder, shell } from "../support/command.ts";

const FILES = {
  "g.csv": "source,target\na,b\nb,c\n",
  "w.csv": "label,weight\na,1\nb,5\nc,1\n",
  "lines.jsonl": '{"type":"independent-set","vertices":2000,"edges":[]}\n',
  "none.json": "[]",
  old: "old",
};
const BENCH = "coverpack bench --rounds 1 --milliseconds 1";
const CONVERT = "coverpack convert vertex-cover g.csv --to dimacs";

describe.skipIf(process.platform === "win32")("outputs", () => {
  test.each([
    ["coverpack solve vertex-cover g.csv --output g.csv", "--output g.csv would overwrite the input g.csv"],
    ["coverpack solve vertex-cover g.csv --output soft", "--output soft would overwrite the input g.csv"],
    ["coverpack solve vertex-cover g.csv --weights w.csv --output w.csv", "would overwrite --weights w.csv"],
    ["coverpack solve vertex-cover - --output g.csv < g.csv", "would overwrite standard input"],
    [`${CONVERT} --output hard`, "--output hard would overwrite the input g.csv"],
    [`${CONVERT} --output old --labels g.csv`, "--labels g.csv would overwrite the input g.csv"],
    [`${CONVERT} --output new --labels dangling`, "--labels dangling would overwrite --output new"],
    [`${CONVERT} --labels old >> old`, "--labels old would overwrite standard output"],
    [`${CONVERT} --output old --labels no/folder`, "no/folder: cannot be written: no such file"],
    ["coverpack verify vertex-cover g.csv none.json >> none.json", "would overwrite the solution none.json"],
    ["ulimit -f 100; coverpack batch lines.jsonl >> lines.jsonl", "standard output would overwrite the input"],
  ])("no file is touched by: %s", (line, message) => {
    const cwd = scratchFolder(FILES);
    symlinkSync("g.csv", join(cwd, "soft"));
    symlinkSync("new", join(cwd, "dangling"));
    linkSync(join(cwd, "g.csv"), join(cwd, "hard"));
    const before = filesIn(cwd);
    expect(shell(line, cwd)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
    expect(filesIn(cwd)).toEqual(before);
  });

  test("a device may serve twice, and /dev/stdout adds to the file that it stands for", () => {
    const cwd = scratchFolder(FILES);
    expect(shell(`${CONVERT} --output /dev/null --labels /dev/null > /dev/null`, cwd).status).toBe(0);
    expect(shell(`${CONVERT} --output /dev/stdout --labels /dev/stdout >> old`, cwd).status).toBe(0);
    expect(filesIn(cwd).old).toMatch(/^oldp edge 3 2\n[^]*number,label\n1,a\n/);
  });

  test.each([
    "solve independent-set lines.jsonl --json",
    "verify set-cover uncovered.json none.json",
    "convert independent-set lines.jsonl --to lp",
    "generate gnp --vertices 100 --probability 0.5",
    "batch lines.jsonl",
    "solve --help",
  ])("standard output that is cut short exits with 2: %s", (args) => {
    const cwd = scratchFolder({ ...FILES, "uncovered.json": '{"sets":[],"elements":200}' });
    expect(shell(`ulimit -f 1; coverpack ${args} > out`, cwd)).toMatchObject({
      status: 2,
      stderr: "coverpack: standard output: cannot be written: file too large\n",
    });
  });

  test.skipIf(!existsSync("/dev/full"))("a full device costs no file", () => {
    const cwd = scratchFolder(FILES);
    expect(shell(`${CONVERT} --output old --labels /dev/full`, cwd).status).toBe(2);
    expect(filesIn(cwd)).toEqual(FILES);
    expect(shell("coverpack solve vertex-cover g.csv --output answer.csv > /dev/full", cwd).status).toBe(2);
    expect(filesIn(cwd)["answer.csv"]).toBe("label,weight\nb,1\n");
  });

  test.each([
    [["solve", "vertex-cover", "g.csv"], 0, /^coverpack: g\.csv: read as [^\n]+\n$/],
    [["batch", "lines.jsonl"], 141, /^$/],
  ])("a reader that has left is no fault, but a batch has not finished: %j", async (args, status, said) => {
    const child = spawn(process.execPath, [CLI, ...args], { cwd: scratchFolder(FILES) });
    child.stdout.destroy();
    const [chunks, ending] = await Promise.all([child.stderr.toArray(), once(child, "exit")]);
    expect([chunks.join(""), ending]).toEqual([expect.stringMatching(said), [status, null]]);
  });

  test.each([
    ["| wc -l", /^2\d\n$/],
    ["| head -1", /^Milliseconds.*\n$/],
  ])("a benchmark's many writes to a pipe bring no warning: %s", (reader, printed) => {
    const { stdout, stderr } = shell(`${BENCH} ${reader}`);
    expect({ stdout: stdout.trimStart(), stderr }).toEqual({ stdout: expect.stringMatching(printed), stderr: "" });
  });

  test.skipIf(!existsSync("/dev/full"))("a benchmark ends at the first row that it cannot write", () => {
    expect(shell(`${BENCH} > /dev/full`)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/^coverpack: standard output: cannot be written: .*\n$/),
    });
  });

  test("a replaced file keeps its mode and its owner, and a link stays a link", () => {
    const cwd = scratchFolder(FILES);
    const old = join(cwd, "old");
    chmodSync(old, 0o664);
    if (process.getuid() === 0) chownSync(old, 1234, 5678);
    symlinkSync("new", join(cwd, "dangling"));
    const { mode, uid, gid } = statSync(old);
    expect(shell(`umask 077; ${CONVERT} --output old --labels dangling`, cwd).status).toBe(0);
    expect(statSync(old)).toMatchObject({ mode, uid, gid });
    expect(lstatSync(join(cwd, "dangling")).isSymbolicLink()).toBe(true);
    expect(filesIn(cwd)).toMatchObject({
      old: expect.stringMatching(/^p edge/),
      new: expect.stringMatching(/^number/),
    });
  });

  test("a name may be as long as the system allows", () => {
    const args = ["generate", "gnp", "--vertices", "3", "--probability", "1", "--output", "n".repeat(255)];
    expect(coverpack(args, { cwd: scratchFolder() }).status).toBe(0);
  });

  /** Sends the signal as a temporary file is first written to, and holds that write until the signal is taken. */
  const signalling = (signal) => `
    const fs = require("node:fs"), { write } = fs;
    fs.write = (...args) => {
      if (!fs.readdirSync(".").some((name) => name.endsWith(".tmp"))) return write(...args);
      fs.write = write;
      process.kill(process.pid, "${signal}");
      setTimeout(write, 50, ...args);
    };`;

  test.each(["SIGINT", "SIGTERM", "SIGHUP"])("%s during a write leaves the old file and no other", (signal) => {
    const files = { ...FILES, "signal.cjs": signalling(signal) };
    const cwd = scratchFolder(files);
    const env = { ...process.env, NODE_OPTIONS: "--require ./signal.cjs" };
    const args = ["convert", "vertex-cover", "g.csv", "--to", "lp", "--output", "old"];
    expect(coverpack(args, { cwd, env }).signal).toBe(signal);
    expect(filesIn(cwd)).toEqual(files);
  });

  test("Ctrl-C while solve writes its answer lets it finish", () => {
    const files = { ...FILES, "signal.cjs": signalling("SIGINT") };
    const cwd = scratchFolder(files);
    const env = { ...process.env, NODE_OPTIONS: "--require ./signal.cjs" };
    const args = ["solve", "vertex-cover", "g.csv", "--output", "old", "--output-format", "csv"];
    expect(coverpack(args, { cwd, env })).toMatchObject({ status: 0, stdout: expect.stringContaining("optimal") });
    expect(filesIn(cwd)).toEqual({ ...files, old: "label,weight\nb,1\n" });
  });
});
