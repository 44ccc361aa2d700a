// Afif, Likas and Paschos (1995).

import { Incumbent } from "../../base/answers/incumbent";
import { Bytes, newBytes } from "../../base/structures/flat";
import { typicalMagnitude } from "../../base/structures/statistics";
import { Graph } from "../../encodings/graph/graph";
import { Method, Request } from "../../encodings/method";
import { Rule, SetSystem } from "../../encodings/sets/system";
import { listedConflicts, listedOverlaps } from "../procedure/building";
import { keepsFinal, Procedure } from "../procedure/procedure";
import { Dynamics } from "./euler-steps";
import { CoverDynamics } from "./euler-steps-covers";
import { cellsOf, EdgeDynamics } from "./euler-steps-edges";

/** After `runs` and `keep`. */
const enum Parameter {
  Gamma = 2,
  Dt,
  Epsilon,
  B,
  X0,
  MaxSteps,
}

const DEFAULT_RUNS: f64 = 10;
/** Zero never moves on a regular graph. */
const SPREAD: f64 = 1e-12;
/** Unequal weights drown so small a start, so later runs would repeat the first. They start this far up the tanh. */
const LATER_SPREAD: f64 = 0.5;
/** By default a run ends after this many updates of a cell, but takes between the two numbers of steps below. */
const CELL_UPDATES: f64 = 1e9;
const FEWEST_STEPS: f64 = 1000;
const MOST_STEPS: f64 = 100_000;
/** The winners are offered this often, so that a stopped run has an answer. */
const STEPS_PER_OFFER: i64 = 64;

abstract class Game extends Procedure {
  /** Steps until the stop rule holds, and returns the winners. */
  protected settle(dynamics: Dynamics, defaultEpsilon: f64): Bytes {
    const epsilon = this.request.get(Parameter.Epsilon, defaultEpsilon);
    const affordable = CELL_UPDATES / f64(dynamics.positions.length);
    const mostSteps = this.request.get(Parameter.MaxSteps, max(FEWEST_STEPS, min(MOST_STEPS, affordable)));
    const winners = newBytes(this.incumbent.chosen.length);
    for (let step: i64 = 1; ; step++) {
      const ends = dynamics.step(epsilon) || f64(step) >= mostSteps;
      if (!ends && (step % STEPS_PER_OFFER != 0 || keepsFinal(this.request))) continue;
      dynamics.markWinners(winners);
      this.incumbent.offer(winners);
      if (ends) break;
    }
    return winners;
  }
}

@final
class GraphGame extends Game {
  constructor(
    request: Request,
    private readonly graph: Graph,
    incumbent: Incumbent,
  ) {
    super(request, incumbent);
  }

  run(start: Bytes | null): void {
    const request = this.request;
    const graph = this.graph;
    const gamma = request.get(Parameter.Gamma, 250);
    const dt = request.get(Parameter.Dt, 1e-3 / typicalMagnitude(graph.weights));
    const spread = request.get(Parameter.X0, this.isFirstRun ? SPREAD : LATER_SPREAD / gamma);
    const dynamics = new EdgeDynamics(graph, cellsOf(graph.neighbours), gamma, dt, spread, start);
    this.finishPacking(graph, this.settle(dynamics, 1e-8));
  }
}

@final
class CoverGame extends Game {
  constructor(
    request: Request,
    private readonly system: SetSystem,
    incumbent: Incumbent,
  ) {
    super(request, incumbent);
  }

  run(start: Bytes | null): void {
    const request = this.request;
    const gamma = request.get(Parameter.Gamma, 0.05);
    const b = request.get(Parameter.B, 0.05);
    const spread = request.get(Parameter.X0, this.isFirstRun ? SPREAD : LATER_SPREAD);
    const dynamics = new CoverDynamics(this.system, gamma, b, spread, start);
    this.finishCover(this.system, this.settle(dynamics, 1e-5));
  }
}

@final
export class Attraction extends Method {
  solveGraph(graph: Graph, initial: Bytes | null, incumbent: Incumbent): void {
    new GraphGame(this.request, listedConflicts(graph), incumbent).repeat(DEFAULT_RUNS, initial);
  }

  solveSets(system: SetSystem, initial: Bytes | null, incumbent: Incumbent): void {
    if (system.rule == Rule.Packing) this.solveGraph(listedOverlaps(system), initial, incumbent);
    else new CoverGame(this.request, system, incumbent).repeat(DEFAULT_RUNS, initial);
  }
}
