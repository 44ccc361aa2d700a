// Grossi's adaptive stochastic neural model.

import { Incumbent } from "../../base/answers/incumbent";
import { spend } from "../../base/runtime/clock";
import { ln } from "../../base/runtime/math";
import { Bytes } from "../../base/structures/flat";
import { Clauses } from "../../encodings/clauses/clauses";
import { Graph } from "../../encodings/graph/graph";
import { Method, Request } from "../../encodings/method";
import { SetSystem } from "../../encodings/sets/system";
import { listedConflicts, listedOverlaps } from "../procedure/building";
import { Procedure } from "../procedure/procedure";
import { AdaptiveNetwork } from "./network";

const enum Parameter {
  Alpha = 1,
  Beta,
  Increment,
  Order,
}

const DEFAULT_RUNS: f64 = 10;
/** Theorem 2 does not cover implications, so a run gives up after this many times its bound. */
const PATIENCE: f64 = 10;

@final
class Adaptation extends Procedure {
  constructor(
    request: Request,
    private readonly clauses: Clauses,
    incumbent: Incumbent,
  ) {
    super(request, incumbent);
  }

  run(start: Bytes | null): void {
    const request = this.request;
    const beta = request.get(Parameter.Beta, 1);
    const increment = request.get(Parameter.Increment, 1);
    const isInOrder = request.get(Parameter.Order, 0) == 0;
    const network = new AdaptiveNetwork(this.clauses, request.get(Parameter.Alpha, 10), beta, increment, start);
    const m = f64(this.clauses.pairs.length / 2 + 2);
    const mostSweeps = PATIENCE * m * (1 + (network.highestPenalty + ln(m) / beta) / increment);
    for (let sweep: f64 = 0; sweep < mostSweeps; sweep++) {
      network.sweep(isInOrder);
      if (network.penalise() > 0) continue;
      const values = network.values();
      if (request.polish) this.clauses.complete(values, null);
      spend(this.clauses.pairs.length);
      this.incumbent.offer(values);
      return;
    }
  }
}

@final
export class Adaptive extends Method {
  solveGraph(graph: Graph, initial: Bytes | null, incumbent: Incumbent): void {
    this.solveClauses(Clauses.of(listedConflicts(graph)), initial, incumbent);
  }

  solveSets(system: SetSystem, initial: Bytes | null, incumbent: Incumbent): void {
    this.solveGraph(listedOverlaps(system), initial, incumbent);
  }

  solveClauses(clauses: Clauses, initial: Bytes | null, incumbent: Incumbent): void {
    new Adaptation(this.request, clauses, incumbent).repeat(DEFAULT_RUNS, initial);
  }
}
