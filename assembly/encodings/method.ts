import { Incumbent } from "../base/answers/incumbent";
import { Bytes, Reals } from "../base/structures/flat";
import { Clauses } from "./clauses/clauses";
import { Needs } from "./demands/needs";
import { Graph } from "./graph/graph";
import { Program } from "./linear/program";
import { Network } from "./network/network";
import { SetSystem } from "./sets/system";

/** What the caller asked of a method. */
@final
export class Request {
  constructor(
    /** The method's own, in the order of its entry in src/methods/table.ts. */
    private readonly parameters: Reals,
    /** A limit will stop the search, so it should not end by itself short of a proof. */
    readonly persistent: bool,
    /** Complete packings and prune covers. */
    readonly polish: bool,
  ) {}

  /** Whether the caller gave this parameter. */
  has(parameter: i32): bool {
    return !isNaN(this.parameters[parameter]);
  }

  get(parameter: i32, fallback: f64): f64 {
    return this.has(parameter) ? this.parameters[parameter] : fallback;
  }
}

/**
 * A way of solving, written once for each encoding. It gets a settled problem with at least one variable (see
 * `settleGraph` and `settleSets`) and perhaps a warm start, offers what it finds to the incumbent, calls `pace`
 * often, and returns when it has finished. It overrides the encodings that its entry in the table serves.
 */
export abstract class Method {
  constructor(readonly request: Request) {}

  solveGraph(_graph: Graph, _initial: Bytes | null, _incumbent: Incumbent): void {
    unreachable();
  }

  solveSets(_system: SetSystem, _initial: Bytes | null, _incumbent: Incumbent): void {
    unreachable();
  }

  solveProgram(_program: Program, _initial: Bytes | null, _incumbent: Incumbent): void {
    unreachable();
  }

  /** This problem is not settled, and its incumbent can only follow another. */
  solveNeeds(_needs: Needs, _initial: Bytes | null, _incumbent: Incumbent): void {
    unreachable();
  }

  solveNetwork(_network: Network, _initial: Bytes | null, _incumbent: Incumbent): void {
    unreachable();
  }

  solveClauses(_clauses: Clauses, _initial: Bytes | null, _incumbent: Incumbent): void {
    unreachable();
  }
}
