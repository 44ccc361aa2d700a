import { granularity } from "../base/answers/granularity";
import { Incumbent, MINIMISE } from "../base/answers/incumbent";
import { FREE, freeIndices, IN, OUT, Restriction } from "../base/answers/reduction";
import { pace } from "../base/runtime/clock";
import { ROUNDING } from "../base/runtime/math";
import { Bytes, gather, Ints, newBytes, newReals, Reals } from "../base/structures/flat";
import { placesIn } from "../base/structures/lists";
import { LinkWriter, Network, networkOf } from "../encodings/network/network";
import { Job } from "./job";

/** Decides each unit whose field has the same sign whatever the free ones do. Returns the highest that each field could be. */
function settleNetwork(network: Network, fates: Bytes): Reals {
  const peaks = newReals(network.size).fill(-Infinity);
  const links = network.links;
  for (let unit = 0; unit < network.size; unit++) {
    if (fates[unit] != FREE) continue;
    let lowest = network.biases[unit];
    let highest = lowest;
    for (let i = links.start(unit), end = links.end(unit); i < end; i++) {
      const fate = fates[links.items[i]];
      const strength = fate == OUT ? 0 : network.strengths[i];
      lowest += fate == IN ? strength : min(strength, 0);
      highest += fate == IN ? strength : max(strength, 0);
    }
    if (highest <= 0) fates[unit] = OUT;
    else if (lowest >= 0) fates[unit] = IN;
    peaks[unit] = highest;
    pace(4 + 4 * links.size(unit));
  }
  return peaks;
}

/** The network of the `free` units, with the influence of those that are `fixedOn` taken into their biases. */
function induced(network: Network, free: Ints, fixedOn: Bytes): Network {
  if (free.length == network.size) return network;
  const links = network.links;
  const renamed = placesIn(free, network.size);
  const biases = newReals(free.length);
  const writer = new LinkWriter(free.length, links.entries);
  for (let k = 0; k < free.length; k++) {
    biases[k] = network.fieldAt(free[k], fixedOn);
    for (let i = links.start(free[k]), end = links.end(free[k]); i < end; i++) {
      if (renamed[links.items[i]] >= 0) writer.add(renamed[links.items[i]], network.strengths[i]);
    }
    writer.endUnit();
    pace(4 + 5 * links.size(free[k]));
  }
  return writer.finish(biases);
}

/** A QUBO, as the energy of a network. Its incumbents have no weights: a readout tells them each cost. */
@final
class NetworkJob extends Job {
  constructor(
    private readonly biases: Reals,
    private readonly ends: Ints,
    private readonly strengths: Reals,
  ) {
    super(newReals(biases.length), MINIMISE);
  }

  run(): void {
    const network = networkOf(this.biases, this.ends, this.strengths);
    const fates = this.fates;
    const step = this.step();
    const peaks = settleNetwork(network, fates);
    if (step == 0) this.incumbent.innerDoubt = this.rounding(network, peaks);
    const free = freeIndices(fates);
    const fixedOn = newBytes(network.size);
    for (let unit = 0; unit < network.size; unit++) fixedOn[unit] = u8(fates[unit] == IN);
    const core = induced(network, free, fixedOn);
    const best = new Incumbent(newReals(core.size), MINIMISE, step);
    best.accept(0, 0);
    this.incumbent.follow(new Restriction(best, network.energy(fixedOn), true, fates));
    const initial = this.initial;
    if (core.size == 0) best.close();
    else this.method.solveNetwork(core, initial ? gather<u8>(initial, free) : null, best);
  }

  polish(_state: Bytes): void {}

  /**
   * The most that fields round by where it matters: at the units that are not out, or only just. The terms that raise the
   * energy are outweighed there by those that lower it, so only those count.
   */
  private rounding(network: Network, peaks: Reals): f64 {
    const ends = this.ends;
    const fates = this.fates;
    const lowerings = newReals(network.size);
    for (let i = 0; i < ends.length; i++) {
      // Units are settled in order, so a later one was still free when this one went out.
      const counts = fates[ends[i ^ 1]] != OUT || (fates[ends[i]] == OUT && ends[i ^ 1] > ends[i]);
      if (counts) lowerings[ends[i]] += max(0, this.strengths[i >> 1]);
      pace(3);
    }
    let total: f64 = 0;
    for (let unit = 0; unit < network.size; unit++) {
      const lowering = lowerings[unit] + max(0, this.biases[unit]);
      const rounding = 4 * ROUNDING * f64(network.links.size(unit) + 8) * lowering;
      if (fates[unit] != OUT || peaks[unit] > -rounding) total += rounding;
    }
    return total;
  }

  /** What every energy is a multiple of, or 0. */
  private step(): f64 {
    const size = this.biases.length;
    const terms = newReals(size + this.strengths.length);
    terms.copyFrom(this.biases);
    for (let i = 0; i < this.strengths.length; i++) terms[size + i] = this.strengths[i];
    return granularity(terms);
  }
}

export function networkJob(biases: Reals, ends: Ints, strengths: Reals): Job {
  return new NetworkJob(biases, ends, strengths);
}
