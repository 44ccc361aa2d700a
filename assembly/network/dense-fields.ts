import { pace } from "../runtime/clock";
import { LaneMatrix, Shorts } from "../structures/lane-matrix";
import { smallestMagnitude } from "../structures/statistics";
import { Network } from "./network";

/** A strength that is this close (relatively) to a multiple of the step differs from it only by rounding. */
const ROUNDING: f64 = 1e-14;

/**
 * The fields of a dense network whose strengths are small multiples of one step, as those of an unweighted graph are.
 * Counted in steps they fit 16-bit lanes, and never drift.
 */
@final
export class DenseFields {
  step: f64 = 0;
  readonly matrix: LaneMatrix;
  /** Σ w_ij y_j, in steps. */
  readonly sums: Shorts;

  constructor(size: i32) {
    const matrix = new LaneMatrix(size);
    this.matrix = matrix;
    this.sums = matrix.newSums();
  }

  /** Takes the network's strengths, and returns false if they do not fit. */
  load(network: Network): bool {
    const smallest = smallestMagnitude(network.strengths);
    return smallest < Infinity && (this.loadIn(network, smallest) || this.loadIn(network, 1));
  }

  private loadIn(network: Network, step: f64): bool {
    this.step = step;
    for (let unit = 0; unit < network.size; unit++) {
      if (!this.loadRow(network, unit)) return false;
      pace(4 + 2 * network.links.size(unit));
    }
    return true;
  }

  private loadRow(network: Network, unit: i32): bool {
    const links = network.links;
    let total: f64 = 0;
    for (let i = links.start(unit), end = links.end(unit); i < end; i++) {
      const strength = network.strengths[i];
      const steps = nearest(strength / this.step);
      total += abs(steps);
      if (total > i16.MAX_VALUE || abs(steps * this.step - strength) > ROUNDING * abs(strength)) return false;
      this.matrix.lanes[this.matrix.indexOf(unit, links.items[i])] = i16(steps);
    }
    return true;
  }
}
