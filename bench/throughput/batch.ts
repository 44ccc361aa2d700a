// A million lines through the command, killed half way and resumed. Memory is read from /proc, so this needs Linux.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { appendFileSync, createReadStream, mkdtempSync, readFileSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { drawMany, problemOf, randomCover } from "./families.ts";

const LINES = 1_000_000;
const DISTINCT = 1000;

/** Returns its resident megabytes each second. It is killed once the output is this long. */
async function runBatch(input: string, output: string, bytes: number): Promise<number[]> {
  const child = spawn(process.execPath, ["dist/cli.js", "batch", input, "--output", output, "--resume"], {
    stdio: "inherit",
  });
  const megabytes: number[] = [];
  const timer = setInterval(() => {
    const resident = /VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${child.pid}/status`, "utf8"));
    if (resident) megabytes.push(Number(resident[1]) >> 10);
    if ((statSync(output, { throwIfNoEntry: false })?.size ?? 0) > bytes) child.kill("SIGKILL");
  }, 1000);
  await once(child, "exit");
  clearInterval(timer);
  return megabytes;
}

async function countResults(output: string): Promise<number> {
  let count = 0;
  for await (const line of createInterface(createReadStream(output))) {
    const { id, status } = JSON.parse(line) as { id: number; status: string };
    if (id !== count++ || status !== "optimal") throw new Error(`result ${count} is ${line}`);
  }
  return count;
}

export async function longBatch(): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), "coverpack-"));
  const [input, output] = ["input", "output"].map((name) => join(folder, name));
  try {
    const texts = drawMany(randomCover, DISTINCT, 1).map((small) => JSON.stringify(problemOf(small)).slice(1));
    for (let first = 0; first < LINES; first += DISTINCT)
      appendFileSync(input, texts.map((text, i) => `{"id":${first + i},${text}\n`).join(""));
    const whole = await runBatch(input, output, Infinity);
    const fifths = [1, 2, 3, 4, 5].map((fifth) => whole[Math.ceil((fifth * (whole.length - 1)) / 5) - 1]);
    console.log(
      `${await countResults(output)} results in ${whole.length} s. Resident MB after each fifth: ${fifths.join(", ")}.`,
    );
    const { size } = statSync(output);
    rmSync(output);
    await runBatch(input, output, size / 2);
    const share = Math.round((100 * statSync(output).size) / size);
    await runBatch(input, output, Infinity);
    console.log(`Killed at ${share}% and resumed: ${await countResults(output)} results, one for each line.`);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
