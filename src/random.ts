// Not the package's main entry, which brings every generator and asks for node:crypto.
import alea from "seedrandom/lib/alea.js";

export type Seed = string | number;

export interface Random {
  /** A number in [0, 1). */
  (): number;
  int32(): number;
}

/** A number and its decimal spelling are the same seed, so that the command and the API agree. */
export function seededRandom(seed: Seed): Random {
  return alea(String(seed));
}
