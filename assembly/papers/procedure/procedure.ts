import { Incumbent } from "../../base/answers/incumbent";
import { arenaMark, arenaRelease } from "../../base/runtime/arena";
import { now, pace } from "../../base/runtime/clock";
import { Bytes } from "../../base/structures/flat";
import { Graph } from "../../encodings/graph/graph";
import { greedyGraph } from "../../encodings/graph/greedy";
import { Request } from "../../encodings/method";
import { Network } from "../../encodings/network/network";
import { Coverage } from "../../encodings/sets/coverage";
import { prune } from "../../encodings/sets/greedy";
import { Rule, SetSystem } from "../../encodings/sets/system";
import { NetworkState } from "../network/delta-c";
import { Readout } from "../network/readout";

/** Unless the caller asked for a number of runs, none starts after this many ticks. */
const DEFAULT_BUDGET: i64 = 2_000_000_000;
/** Every paper's method has `runs` as its first parameter, and one that has `keep` has that second. */
const RUNS = 0;
const KEEP = 1;

/** Follows the units for another readout, and offers nothing. */
@final
class SilentReadout extends Readout {
  constructor(private readonly inner: Readout) {
    super();
  }

  toggle(unit: i32, gain: f64): void {
    this.inner.toggle(unit, gain);
  }
}

/** Whether a run answers with its final state, and not with the best that it passed through. */
export function keepsFinal(request: Request): bool {
  return request.get(KEEP, 0) != 0;
}

/** The network's state for the runs. At its end, a run publishes through `readout` itself. */
export function stateFor(request: Request, network: Network, readout: Readout): NetworkState {
  return new NetworkState(network, keepsFinal(request) ? new SilentReadout(readout) : readout);
}

/** A paper's procedure on one problem: it starts, settles and ends. */
export abstract class Procedure {
  protected isFirstRun: bool = true;
  /** By default, so many more runs are made while nothing feasible has been found. */
  protected spareRuns: f64 = 0;

  constructor(
    protected readonly request: Request,
    protected readonly incumbent: Incumbent,
  ) {}

  /** From `start`, or else from where the paper starts. What it allocates is released afterwards. */
  abstract run(start: Bytes | null): void;

  /** The best of `runs`; if that is not given, of as many as a limit allows, or of `defaultRuns` without one. */
  repeat(defaultRuns: f64, initial: Bytes | null): void {
    const request = this.request;
    const isChosen = request.has(RUNS) || request.persistent;
    const runs = request.get(RUNS, request.persistent ? Infinity : defaultRuns);
    for (let run: f64 = 0; !this.incumbent.closed; run++) {
      if (run >= (isChosen || this.incumbent.found ? runs : runs + this.spareRuns)) return;
      if (run > 0 && !isChosen && now() > DEFAULT_BUDGET) return;
      const mark = arenaMark();
      this.isFirstRun = run == 0;
      this.run(run == 0 ? initial : null);
      arenaRelease(mark);
      pace(100);
    }
  }

  /** Completes a run's last state. */
  protected finishPacking(graph: Graph, state: Bytes): void {
    if (this.request.polish) greedyGraph(graph, state, this.incumbent);
  }

  /** Prunes a run's last state. */
  protected finishCover(system: SetSystem, state: Bytes): void {
    if (!this.request.polish || system.rule != Rule.Cover) return;
    const coverage = new Coverage(system);
    for (let set = 0; set < system.setCount; set++) {
      if (state[set]) coverage.add(set);
      pace(coverage.effort(set));
    }
    if (coverage.uncoveredCount > 0) return;
    prune(system, coverage);
    this.incumbent.offer(coverage.chosen);
  }
}
