// What every engine can be asked to do. AssemblyScript reads this file too.
// The tasks are in the order of the loops and the methods in catalogue.ts.

export enum Task {
  DeltaC,
  Sigmoid,
  Penalties,
  Coarsening,
  Euler,
  Swaps,
  Boltzmann,
  Adaptive,
  Multiscale,
  Attraction,
  Annealing,
}

/** The strength of a link in the Boltzmann machine of an unweighted graph. */
export const INHIBITION: f64 = -1.1;
export const UNITS_PER_GROUP: i32 = 16;
/** Sweeps and increments before those that are timed, so that the adaptive network is in the middle of a run. */
export const OPENING_ROUNDS: i32 = 8;
/** `x0`, as in the runs of `attraction` after its first. */
export const SPREAD: f64 = 0.002;
/** As `auto` has them; but the round is so long that it never ends. */
export const DENSE_SHARE: f64 = 0.03;
export const HEAT: f64 = 0.3;
export const ROUND_SWEEPS: i32 = 1 << 20;
