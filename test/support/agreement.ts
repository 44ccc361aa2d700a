import { solveSync } from "../../src/index.ts";
import { range } from "./lists.ts";
import { drawProgram, enumerated, faultIn, solvedBy } from "./programs.ts";

function faultsOf(program, best, options) {
  const full = solveSync(program.problem, { ...options, workLimit: 2e9 });
  const cut = solveSync(program.problem, { ...options, workLimit: full.work / 2 });
  return [faultIn(full, program, best), faultIn(cut, program, best, true)];
}

/** What is wrong with the solves of so many small programs, some with labels forced in or out. */
export function faultsAgainstEnumeration(first, count) {
  return range(count, first).flatMap((seed) => {
    const program = drawProgram(seed, 3, 13);
    const options = seed % 5 === 0 ? { seed, include: [0], exclude: [1], initial: [0, 2] } : { seed };
    const faults = faultsOf(program, enumerated(program, options), options);
    return faults.filter(Boolean).map((fault) => `seed ${seed}: ${fault}`);
  });
}

/** The same for larger ones. Every other one starts from its optimum, which the checked kernel then holds each cut to. */
export function faultsAgainstHighs(highs, first, count) {
  return range(count, first).flatMap((seed) => {
    const program = drawProgram(seed, 15, seed % 10 === 3 ? 110 : 55, true);
    const best = solvedBy(highs, program);
    const options = best && (seed >> 2) % 2 === 0 ? { seed, initial: best } : { seed };
    return faultsOf(program, best, options)
      .filter(Boolean)
      .map((fault) => `seed ${seed}: ${fault}`);
  });
}
