import { Incumbent } from "../base/answers/incumbent";
import { Bytes } from "../base/structures/flat";
import { Patience } from "../base/turns/patience";
import { greedyProgram } from "../encodings/linear/greedy";
import { Program } from "../encodings/linear/program";
import { WeightingSearch } from "../search/programs/weighting-search";
import { prove, Role } from "./prover";

export function searchProgram(program: Program, initial: Bytes | null, incumbent: Incumbent, patience: Patience): void {
  greedyProgram(program, null, initial, incumbent);
  prove(
    program,
    null,
    new WeightingSearch(program, null, incumbent).named("flips with penalties"),
    patience,
    Role.Lead,
  );
}
