// Twin of assembly/methods/adaptive, for an unweighted graph and the default parameters.

import { isDense, Lists, strideFor } from "./lists";
import { Bytes, fround, imul, Ints, lesser, newBytes, newInts, newShorts, Shorts } from "./portable";
import { Random, RandomLanes, THRESHOLD_LIMIT, THRESHOLD_UNIT, thresholdOf } from "./random";

const REWARD: f64 = 10;
const SLOPE: f64 = fround(1 / THRESHOLD_UNIT);

abstract class Penalties {
  readonly held: Bytes;
  readonly pressures: Ints;

  constructor(size: i32) {
    this.held = newBytes(strideFor(size));
    this.pressures = newInts(strideFor(size));
  }

  abstract press(unit: i32, direction: i32): void;
  abstract raise(unit: i32): void;
}

class ListedPenalties extends Penalties {
  private readonly penalties: Ints;

  constructor(private readonly neighbours: Lists) {
    super(neighbours.count);
    this.penalties = newInts(neighbours.entries).fill(1);
  }

  press(unit: i32, direction: i32): void {
    const offsets = this.neighbours.offsets;
    const rivals = this.neighbours.items;
    const penalties = this.penalties;
    const pressures = this.pressures;
    for (let i = offsets[unit], end = offsets[unit + 1]; i < end; i++)
      pressures[rivals[i]] += imul(direction, penalties[i]);
  }

  raise(unit: i32): void {
    const offsets = this.neighbours.offsets;
    const rivals = this.neighbours.items;
    const penalties = this.penalties;
    const held = this.held;
    let total = 0;
    for (let i = offsets[unit], end = offsets[unit + 1]; i < end; i++) {
      const rise = held[rivals[i]] as i32;
      penalties[i] += rise;
      total = (total + rise) | 0;
    }
    this.pressures[unit] += total;
  }
}

class DensePenalties extends Penalties {
  private readonly lanes: Shorts;

  constructor(neighbours: Lists) {
    super(neighbours.count);
    const stride = strideFor(neighbours.count);
    this.lanes = newShorts(neighbours.count * stride);
    for (let v = 0; v < neighbours.count; v++) {
      for (let i = neighbours.offsets[v], end = neighbours.offsets[v + 1]; i < end; i++)
        this.lanes[v * stride + neighbours.items[i]] = 1;
    }
  }

  press(unit: i32, direction: i32): void {
    const lanes = this.lanes;
    const pressures = this.pressures;
    for (let i = 0, stride = pressures.length, at = unit * stride; i < stride; i += 4, at = (at + 4) | 0) {
      pressures[i] += imul(direction, lanes[at]);
      pressures[i | 1] += imul(direction, lanes[at | 1]);
      pressures[i | 2] += imul(direction, lanes[at | 2]);
      pressures[i | 3] += imul(direction, lanes[at | 3]);
    }
  }

  raise(unit: i32): void {
    const lanes = this.lanes;
    const held = this.held;
    let total = 0;
    for (let other = 0, stride = held.length, row = unit * stride; other < stride; other++) {
      if (held[other] === 0) continue;
      const before = lanes[row + other];
      if (before === 0 || before === 32767) continue;
      lanes[row + other] += 1;
      total++;
    }
    this.pressures[unit] += total;
  }
}

export class AdaptiveNetwork {
  readonly penalties: Penalties;
  private size: i32 = 0;
  private readonly random: RandomLanes;

  constructor(neighbours: Lists, random: Random) {
    const penalties = isDense(neighbours, 0.05)
      ? (new DensePenalties(neighbours) as Penalties)
      : new ListedPenalties(neighbours);
    this.random = new RandomLanes(random);
    this.penalties = penalties;
    this.size = neighbours.count;
    for (let unit = 0; unit < neighbours.count; unit++) if (random.bits() < 0) this.flip(unit);
  }

  sweep(): void {
    const held = this.penalties.held;
    const pressures = this.penalties.pressures;
    for (let first = 0, size = this.size; first < size; first += 4) {
      const end = lesser(first + 4, size);
      let unit = first;
      while (unit < end && (held[unit] !== 0 ? 1.0 : -1.0) * driveAt(pressures[unit]) > THRESHOLD_LIMIT) unit++;
      if (unit === end) continue;
      for (let lane = 0; lane < 4; lane++) {
        const draw = this.random.next(lane);
        if (first + lane < unit || first + lane >= end) continue;
        const drive = driveAt(pressures[first + lane]);
        const threshold = Math.abs(drive) > THRESHOLD_LIMIT ? 0 : thresholdOf(draw, true);
        if (drive > (threshold as f64) !== (held[first + lane] !== 0)) this.flip(first + lane);
      }
    }
  }

  penalise(): i32 {
    const penalties = this.penalties;
    const held = penalties.held;
    const pressures = penalties.pressures;
    let offenders = 0;
    for (let unit = 0, size = this.size; unit < size; unit++) {
      if ((pressures[unit] & -(held[unit] as i32)) === 0) continue;
      penalties.raise(unit);
      offenders++;
    }
    return offenders;
  }

  private flip(unit: i32): void {
    const held = this.penalties.held;
    held[unit] ^= 1;
    this.penalties.press(unit, 2 * (held[unit] as i32) - 1);
  }
}

function driveAt(pressure: i32): f64 {
  return fround((REWARD - (pressure as f64)) * SLOPE);
}
