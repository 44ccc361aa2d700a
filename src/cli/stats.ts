// `coverpack solve --stats`.

import { type Account, accountsOf, openLedger } from "../kernel/ledger.ts";
import type { Observer } from "../lanes/local.ts";
import { readProblem, typeOf } from "../problems/read.ts";
import type { ProblemInput } from "../problems/types.ts";
import { readOptions } from "../solving/options.ts";
import { Solve } from "../solving/scheduler.ts";
import { runInTurns } from "../solving/turns.ts";
import type { Solved, SolveOptions } from "../solving/types.ts";

function tableOf(accounts: readonly Account[]): string {
  const shareOf = (account: Account, figure: "ticks" | "boundRise"): string => {
    const total = accounts.reduce((sum, other) => sum + other[figure], 0);
    return `${(total > 0 ? (100 * account[figure]) / total : 0).toFixed(1)}%`;
  };
  const rows = [...accounts]
    .sort((a, b) => b.ticks - a.ticks)
    .map((account) => {
      const { name, ticks, improvements, finds } = account;
      return [name, ticks, shareOf(account, "ticks"), improvements, finds, shareOf(account, "boundRise")].map(String);
    });
  rows.unshift(["technique", "ticks", "share", "improvements", "finds", "bound"]);
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const padded = (cell: string, column: number): string => cell[column === 0 ? "padEnd" : "padStart"](widths[column]);
  return rows.map((row) => `${row.map(padded).join("  ")}\n`).join("");
}

/** Like `solve`, with a table of what each technique spent and gained. */
export async function solveWithStats(problem: ProblemInput, options: SolveOptions): Promise<[Solved, string]> {
  let accounts: Account[] = [];
  const observer: Observer = { before: openLedger, after: (kernel) => (accounts = accountsOf(kernel)) };
  const plan = { ...readOptions(options, typeOf(problem)), observer };
  const result = await runInTurns(new Solve(() => readProblem(problem), plan, "here"));
  return [result, tableOf(accounts)];
}
