import { Incumbent } from "../../base/answers/incumbent";
import { arenaMark, arenaRelease } from "../../base/runtime/arena";
import { now, spend } from "../../base/runtime/clock";
import { newBytes } from "../../base/structures/flat";
import { Rows } from "../../base/structures/matrix";
import { Program } from "../../encodings/linear/program";

const LARGEST_ENUMERATED = 12;

/**
 * Only the test build calls this. No cut may rule out the best answer so far, which a test can make a known optimum by
 * starting from it; nor, in a small program, any answer at all.
 */
export function auditCuts(cuts: Rows, program: Program, best: Incumbent): void {
  const start = now();
  const mark = arenaMark();
  assert(!best.found || cuts.brokenBy(best.chosen) == 0, "a cut rules out the best answer");
  const state = newBytes(program.size);
  for (let bits = 0; cuts.count > 0 && program.size <= LARGEST_ENUMERATED && bits < 1 << program.size; bits++) {
    for (let variable = 0; variable < program.size; variable++) state[variable] = u8((bits >> variable) & 1);
    let row = 0;
    while (row < program.rows.count && program.rows.holds(row, state)) row++;
    assert(row < program.rows.count || cuts.brokenBy(state) == 0, "a cut rules out an answer");
  }
  arenaRelease(mark);
  // The test build counts the same ticks as the one that ships.
  spend(start - now());
}
