import { Incumbent } from "../base/answers/incumbent";
import { Bytes } from "../base/structures/flat";
import { Shares } from "../base/tuning/settings";
import { Patience } from "../base/turns/patience";
import { Portfolio } from "../base/turns/portfolio";
import { greedyProgram } from "../encodings/linear/greedy";
import { Program } from "../encodings/linear/program";
import { WeightingSearch } from "../search/programs/weighting-search";
import { Role } from "./proof-share";
import { prove } from "./prover";

export function searchProgram(program: Program, initial: Bytes | null, incumbent: Incumbent, patience: Patience): void {
  greedyProgram(program, null, initial, incumbent);
  const portfolio = new Portfolio(incumbent);
  portfolio.add("flips with penalties", new WeightingSearch(program, null, incumbent), Shares.FULL);
  prove(program, null, portfolio, patience, Role.Lead);
}
