// The kernel's generator, for the loops that draw too seldom for a cheaper one to matter. They then give the same result.

import { clz32, imul, Ints, newInts, scaled, unsigned } from "./portable";

export class Random {
  private readonly state: Ints = newInts(4);

  constructor(seed: Ints) {
    for (let i = 0; i < 4; i++) this.state[i] = seed[i];
    this.state[0] |= 1;
  }

  bits(): i32 {
    const state = this.state;
    const a = state[0];
    const b = state[1];
    const c = state[2] ^ a;
    const d = state[3];
    const mixed = d ^ b;
    const sum = (a + d) | 0;
    state[0] = a ^ mixed;
    state[1] = b ^ c;
    state[2] = c ^ (b << 9);
    state[3] = (mixed << 11) | (mixed >>> 21);
    return (((sum << 7) | (sum >>> 25)) + a) | 0;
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

/** For the loops that draw at every trial: one multiplication. Only its high bits are good, and only they count. */
export function nextDraw(draw: i32): i32 {
  return (imul(draw, 1664525) + 1013904223) | 0;
}
