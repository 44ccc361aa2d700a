import { Incumbent } from "../../answer/incumbent";
import { greedyProgram } from "../../linear/greedy";
import { Program } from "../../linear/program";
import { Bytes } from "../../structures/flat";
import { Patience } from "../patience";
import { prove, Role } from "../prover";
import { WeightingSearch } from "./weighting-search";

export function searchProgram(program: Program, initial: Bytes | null, incumbent: Incumbent, patience: Patience): void {
  greedyProgram(program, null, initial, incumbent);
  prove(program, null, new WeightingSearch(program, null, incumbent), patience, Role.Lead);
}
