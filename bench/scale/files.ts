// From a large file to a checked answer, by the command in a new process.

import { spawnSync } from "node:child_process";
import { appendFileSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { mediansOf } from "../support/rounds.ts";
import { Table } from "../support/table.ts";
import { ENTRIES_EACH, largeCover, largeGraph } from "./large.ts";

const SIZE = 1_000_000;
const ROUNDS = 5;
const LINES_AT_ONCE = 10_000;
const REPORT_PEAK = `--import=data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))`;

function writeLines(path: string, header: string, count: number, line: (index: number) => string): string {
  writeFileSync(path, `${header}\n`);
  for (let first = 0; first < count; first += LINES_AT_ONCE)
    appendFileSync(path, Array.from({ length: LINES_AT_ONCE }, (_, i) => `${line(first + i)}\n`).join(""));
  return path;
}

function writeGraph(folder: string, size: number): string {
  const { edges } = largeGraph(size);
  const count = edges.length / 2;
  return writeLines(
    join(folder, `${size}.clq`),
    `p edge ${size} ${count}`,
    count,
    (i) => `e ${edges[2 * i]} ${edges[2 * i + 1]}`,
  );
}

function writeCover(folder: string, size: number): string {
  const { sets, elements, weights } = largeCover(size);
  const membersOf = (set: number): string => sets.members.slice(sets.offsets[set], sets.offsets[set + 1]).join(" ");
  return writeLines(
    join(folder, `${size}.txt`),
    `${elements} ${size}`,
    size,
    (set) => `${weights[set]} ${ENTRIES_EACH} ${membersOf(set)}`,
  );
}

interface Cost {
  readonly ms: number;
  readonly bytes: number;
}

function costOf(command: string, ...args: string[]): Cost {
  const start = performance.now();
  // On Linux a child's peak starts at its parent's size, so a small shell is the parent.
  const { status, stderr } = spawnSync("sh", ["-c", '"$@"; exit $?', "sh", command, ...args], { encoding: "utf8" });
  if (status !== 0) throw new Error(`${command} ${args.join(" ")} failed: ${stderr}`);
  return { ms: performance.now() - start, bytes: 1024 * Number(stderr) };
}

export function largeFiles(): void {
  const folder = mkdtempSync(join(tmpdir(), "coverpack-"));
  try {
    const graphs = [SIZE, SIZE / 10].map((size) => writeGraph(folder, size));
    const covers = [SIZE, SIZE / 10].map((size) => writeCover(folder, size));
    const node = costOf(process.execPath, REPORT_PEAK, "--eval", "");
    console.log(`Node's own peak is ${(node.bytes / 2 ** 20).toFixed(0)} MB.`);
    const growths = { "time, from a tenth": 0, "memory, from a tenth": 0 };
    const table = new Table({ problem: 15, seconds: 0, "times wc -w": 0, "bytes an entry": 0, ...growths });
    for (const [type, files] of Object.entries({ "independent-set": graphs, clique: graphs, "set-cover": covers })) {
      const solve = (file: string): Cost =>
        costOf(process.execPath, REPORT_PEAK, "dist/cli.js", "solve", type, file, "--method", "greedy", "--quiet");
      const rounds = Array.from({ length: ROUNDS }, () => {
        const [words, whole, tenth] = [costOf("wc", "-w", files[0]), ...files.map(solve)];
        const [above, tenthAbove] = [whole, tenth].map(({ bytes }) => bytes - node.bytes);
        return [
          whole.ms / 1000,
          whole.ms / words.ms,
          above / (ENTRIES_EACH * SIZE),
          whole.ms / tenth.ms,
          above / tenthAbove,
        ];
      });
      table.row(type, ...mediansOf(rounds).map((figure) => figure.toFixed(1)));
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}
