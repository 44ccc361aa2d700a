// Twin of assembly/runtime/random.ts, and of the thresholds in assembly/network.

import { clz32, imul, Ints, newInts, scaled, unsigned } from "./portable";

export const THRESHOLD_UNIT: f64 = Math.LN2 / 32768;
export const THRESHOLD_LIMIT: f64 = 24 * 32768;

/** One step of the generator whose four words start at `at`. */
function advance(state: Ints, at: i32): i32 {
  const a = state[at];
  const b = state[at + 1];
  const c = state[at + 2] ^ a;
  const d = state[at + 3];
  const mixed = d ^ b;
  const sum = (a + d) | 0;
  state[at] = a ^ mixed;
  state[at + 1] = b ^ c;
  state[at + 2] = c ^ (b << 9);
  state[at + 3] = (mixed << 11) | (mixed >>> 21);
  return (((sum << 7) | (sum >>> 25)) + a) | 0;
}

export class Random {
  private readonly state: Ints = newInts(4);

  constructor(seed: Ints) {
    for (let i = 0; i < 4; i++) this.state[i] = seed[i];
    this.state[0] |= 1;
  }

  bits(): i32 {
    return advance(this.state, 0);
  }

  below(count: i32): i32 {
    return scaled(this.bits(), count);
  }

  unit(): f64 {
    return (unsigned(this.bits()) + 0.5) * (1.0 / 4294967296.0);
  }

  metropolisAccepts(gain: f64, temperature: f64): boolean {
    if (gain >= 0) return true;
    const draw = this.bits();
    if (-gain >= ((clz32(draw) + 1) as f64) * Math.LN2 * temperature) return false;
    return gain > temperature * Math.log((unsigned(draw) + 0.5) / 4294967296.0);
  }
}

export class RandomLanes {
  private readonly state: Ints = newInts(16);

  constructor(random: Random) {
    for (let i = 0; i < 16; i++) this.state[4 * (i & 3) + (i >> 2)] = random.bits() | (i < 4 ? 1 : 0);
  }

  next(lane: i32): i32 {
    return advance(this.state, lane << 2);
  }
}

function timesQ15(a: i32, b: i32): i32 {
  return (imul(a, b) + 0x4000) >> 15;
}

function log2(value: i32): i32 {
  const zeros = clz32(value);
  const m = ((value << zeros) >>> 16) & 0x7fff;
  const factor = timesQ15(m, timesQ15(m, 2632) - 7756) + 14355;
  return (((31 - zeros) << 15) + m + timesQ15(timesQ15(m, m ^ 0x7fff), factor)) | 0;
}

export function thresholdOf(draw: i32, isSigmoid: boolean): i32 {
  const u = (draw >>> 8) | 1;
  return log2(u) - (isSigmoid ? log2((1 << 24) - u) : 24 << 15);
}
