import { Bytes, indicesOf, Ints } from "../structures/flat";
import { Incumbent, Reduction } from "./incumbent";

/** A variable's fate. The first two are its value in an answer. */
export const OUT: u8 = 0;
export const IN: u8 = 1;
export const FREE: u8 = 2;

export function freeIndices(fates: Bytes): Ints {
  return indicesOf<u8>(fates, FREE);
}

/** Some variables are decided; the inner problem is over the free ones, in order. */
@final
export class Restriction extends Reduction {
  constructor(
    inner: Incumbent,
    offset: f64,
    exact: bool,
    private readonly fates: Bytes,
  ) {
    super(inner, offset, exact);
  }

  lift(innerState: Bytes, outerState: Bytes): void {
    const fates = this.fates;
    for (let i = 0, next = 0; i < fates.length; i++) outerState[i] = fates[i] == FREE ? innerState[next++] : fates[i];
  }
}

/** Makes `outer` follow `inner`, the incumbent of the variables that `fates` leaves free. */
export function restrict(outer: Incumbent, fates: Bytes, inner: Incumbent, exact: bool): void {
  const decided = fates.clone();
  for (let i = 0; i < fates.length; i++) decided[i] &= IN;
  outer.follow(new Restriction(inner, outer.costOf(decided), exact, fates));
}

/** The inner problem has more variables, after those of the outer one. */
@final
export class Leading extends Reduction {
  lift(innerState: Bytes, outerState: Bytes): void {
    memory.copy(outerState.addressOf(0), innerState.addressOf(0), outerState.length);
  }
}

/** The inner problem chooses what the outer one leaves out. */
@final
class Complement extends Reduction {
  lift(innerState: Bytes, outerState: Bytes): void {
    invert(innerState, outerState);
  }
}

export function invert(state: Bytes, inverted: Bytes): void {
  for (let i = 0; i < state.length; i++) inverted[i] = state[i] ^ 1;
}

/** The way back from a new incumbent with the opposite sense and the opposite choices. */
export function complementOf(outer: Incumbent): Reduction {
  const inner = new Incumbent(outer.weights, -outer.sense, outer.step);
  const state = outer.chosen.clone().fill(1);
  const complement = new Complement(inner, outer.costOf(state), true);
  if (outer.found) {
    invert(outer.chosen, state);
    inner.offer(state);
  }
  return complement;
}
