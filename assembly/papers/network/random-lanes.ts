import { randomBits } from "../../base/runtime/random";
import { Ints, newInts } from "../../base/structures/flat";

@inline
function rotateLanes(lanes: v128, bits: i32): v128 {
  return v128.or(i32x4.shl(lanes, bits), i32x4.shr_u(lanes, 32 - bits));
}

/** Four generators like that of `randomBits` side by side, seeded from it. */
@final
export class RandomLanes {
  private readonly state: Ints = newInts(16);

  constructor() {
    for (let i = 0; i < 16; i++) this.state[i] = randomBits() | i32(i < 4);
  }

  @inline
  next(): v128 {
    const state = this.state;
    const a = state.vector(0);
    const b = state.vector(4);
    const c = v128.xor(state.vector(8), a);
    const d = state.vector(12);
    const mixed = v128.xor(d, b);
    state.setVector(0, v128.xor(a, mixed));
    state.setVector(4, v128.xor(b, c));
    state.setVector(8, v128.xor(c, i32x4.shl(b, 9)));
    state.setVector(12, rotateLanes(mixed, 11));
    return i32x4.add(rotateLanes(i32x4.add(a, d), 7), a);
  }
}
