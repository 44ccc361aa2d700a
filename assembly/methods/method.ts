import { Incumbent } from "../answer/incumbent";
import { Graph } from "../graph/graph";
import { SetSystem } from "../sets/system";
import { Bytes, Reals } from "../structures/flat";

/** What the caller asked of a method. */
@final
export class Settings {
  constructor(
    /** The method's own, in the order of its entry in src/methods/table.ts. */
    readonly parameters: Reals,
    /** A limit will stop the search, so it should not end by itself short of a proof. */
    readonly persistent: bool,
    /** Complete packings and prune covers. */
    readonly polish: bool,
  ) {}
}

/**
 * A way of solving, written once for each encoding. It gets a settled problem with at least one variable (see
 * `settleGraph` and `settleSets`) and perhaps a warm start, offers what it finds to the incumbent, calls `pace`
 * often, and returns when it has finished.
 */
export abstract class Method {
  constructor(readonly settings: Settings) {}

  abstract solveGraph(graph: Graph, initial: Bytes | null, incumbent: Incumbent): void;

  abstract solveSets(system: SetSystem, initial: Bytes | null, incumbent: Incumbent): void;
}
