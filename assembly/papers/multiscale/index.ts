// Likas and Stafylopatis (1996).

import { Incumbent } from "../../base/answers/incumbent";
import { arenaMark, arenaRelease } from "../../base/runtime/arena";
import { now } from "../../base/runtime/clock";
import { Bytes, newBytes } from "../../base/structures/flat";
import { Method, Request } from "../../encodings/method";
import { Rule, SetSystem } from "../../encodings/sets/system";
import { Chain, SequentialChain } from "../network/chain";
import { Cooling } from "../network/cooling";
import { NetworkState } from "../network/delta-c";
import { SetsReadout } from "../network/readout";
import { Procedure, stateFor } from "../procedure/procedure";
import { coarsen } from "./coarse-net-weights";
import { Constants, FineNetwork } from "./fine-network";
import { flipGroup, groupGain, Groups } from "./groups";
import { CoarseReadout, FineReadout } from "./readouts";

/** After `runs` and `keep`. */
const enum Parameter {
  Scale = 2,
  T0,
  R,
  Quiet,
  Period,
  Alpha,
  Delta1,
  Delta2,
  Delta3,
  B,
}

const enum Scale {
  Coarse,
  Fine,
  Alternating,
  Groups,
}

const DEFAULT_RUNS: f64 = 10;
const SPARE_RUNS: f64 = 40;
const TRIALS_PER_UNIT: f64 = 2;

/** Group updates on the fine network (section III): by Theorem 1, the coarse network's chain without building it. */
@final
class GroupChain extends Chain {
  constructor(
    state: NetworkState,
    private readonly groups: Groups,
  ) {
    super(state, groups.units.count, false);
  }

  protected burst(first: i32, end: i32, until: i64): i32 {
    let trial = first;
    do {
      const group = this.trials.units[trial];
      const gain = groupGain(this.state, this.groups, group);
      if (gain <= this.scale * f64(this.trials.thresholds[trial])) continue;
      this.noteUpdate(gain);
      flipGroup(this.state, this.groups, group);
    } while (++trial < end && now() <= until);
    return trial;
  }
}

/** Anneals through at most `count` temperatures. */
function anneal(chain: Chain, units: i32, cooling: Cooling, count: f64): void {
  for (const last = cooling.count + count; !cooling.frozen && cooling.count < last;) {
    cooling.next(chain.run(cooling.temperature, TRIALS_PER_UNIT * f64(units)), chain.state);
  }
}

@final
class Relaxation extends Procedure {
  private readonly groups: Groups;
  private readonly readout: FineReadout;
  private readonly fine: NetworkState;

  constructor(
    request: Request,
    private readonly system: SetSystem,
    network: FineNetwork,
    incumbent: Incumbent,
  ) {
    super(request, incumbent);
    const readout = new FineReadout(network.groups, new SetsReadout(system, incumbent, false));
    this.groups = network.groups;
    this.readout = readout;
    this.fine = stateFor(request, network.network, readout);
    this.spareRuns = SPARE_RUNS;
  }

  run(start: Bytes | null): void {
    const request = this.request;
    const fine = this.fine;
    const scale = i32(request.get(Parameter.Scale, Scale.Coarse));
    const period = scale == Scale.Alternating ? request.get(Parameter.Period, 100) : Infinity;
    // A coarse unit's energy grows with its set, and so must the temperature that melts it.
    const meanSize = f64(this.system.members.entries) / f64(this.system.setCount);
    const perAlpha = this.system.rule == Rule.Cover ? 0.05 : scale == Scale.Fine ? 1.0 : max(2, meanSize / 8);
    const cooling = Cooling.logarithmic(
      request.get(Parameter.T0, perAlpha * request.get(Parameter.Alpha, 10)),
      request.get(Parameter.R, 1e-7),
      request.get(Parameter.Quiet, 10),
    );
    fine.moveTo(this.unitsOf(start));
    const singles = new SequentialChain(fine, false);
    if (scale == Scale.Groups) anneal(new GroupChain(fine, this.groups), this.groups.units.count, cooling, period);
    while (!cooling.frozen) {
      if (scale != Scale.Fine) this.annealCoarse(cooling, period);
      anneal(singles, fine.network.size, cooling, period);
    }
    fine.descend();
    this.readout.publish();
    this.finishCover(this.system, this.readout.sets.chosen);
  }

  /** The fine state with exactly these sets on; without any, the paper's zero state. */
  private unitsOf(sets: Bytes | null): Bytes {
    const groupOf = this.groups.groupOf;
    const on = newBytes(groupOf.length);
    if (sets) for (let unit = 0; unit < this.system.holders.entries; unit++) on[unit] = sets[groupOf[unit]];
    return on;
  }

  private annealCoarse(cooling: Cooling, count: f64): void {
    const mark = arenaMark();
    const groups = this.groups;
    const fine = this.fine;
    const coarse = new NetworkState(coarsen(fine, groups), new CoarseReadout(groups, fine.readout));
    anneal(new SequentialChain(coarse, false), coarse.network.size, cooling, count);
    // The way back (4). The readout has followed already.
    for (let unit = 0; unit < fine.network.size; unit++) fine.on[unit] ^= coarse.on[groups.groupOf[unit]];
    fine.refresh();
    arenaRelease(mark);
  }
}

@final
export class Multiscale extends Method {
  solveSets(system: SetSystem, initial: Bytes | null, incumbent: Incumbent): void {
    const request = this.request;
    const constants = new Constants(
      system,
      request.get(Parameter.Alpha, 10),
      request.get(Parameter.Delta1, NaN),
      request.get(Parameter.Delta2, NaN),
      request.get(Parameter.Delta3, 0.1),
      request.get(Parameter.B, NaN),
    );
    const relaxation = new Relaxation(request, system, new FineNetwork(system, constants), incumbent);
    relaxation.repeat(DEFAULT_RUNS, initial);
  }
}
