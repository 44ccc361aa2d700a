// Each method's parameters, under its paper's symbols. Defaults are for unit weights, and scale with others.

interface Repeated {
  /** Independent runs, of which the best counts. Under a time or work limit the default is as many as fit. */
  readonly runs?: number;
}

interface Settling extends Repeated {
  /**
   * Whether a run answers with the best feasible state that it passed through, or with its final state, as the papers
   * do. With `"final"`, a run that is cut short gives nothing. Default `"best"`.
   */
  readonly keep?: "best" | "final";
}

export interface BoltzmannParameters extends Settling {
  /** The first temperature. Default: twice the largest bias. */
  readonly T0?: number;
  /** In the cooling law T_n = T_(n−1) / (1 + n ln(1 + rate)). Default 1e-6. */
  readonly rate?: number;
  /** Trials at each temperature. Default: the number of units. */
  readonly L?: number;
  /** Temperatures without a change after which it stops. Default 10. */
  readonly quiet?: number;
  /** The margin by which a connection outweighs its units. Default: a tenth of the largest bias. */
  readonly epsilon?: number;
  /** Added to `epsilon` after each temperature. Default 0. */
  readonly epsilonGrowth?: number;
  /** For partitioning, the reward for an element. `"sum"` is the paper's Σc. Default: twice the largest cost. */
  readonly Theta?: number | "sum";
  /** Update classes of non-adjacent units together. Default false. */
  readonly parallel?: boolean;
}

export interface AdaptiveParameters extends Repeated {
  /** The reward for a unit of mean weight. Default 10. */
  readonly alpha?: number;
  /** The slope of the sigmoid. Default 1. */
  readonly beta?: number;
  /** Added to the penalty γ of each broken constraint after each sweep. Default 1. */
  readonly increment?: number;
  /** Whether a sweep updates each unit in turn, or as many units drawn at random. Default `fixed`. */
  readonly order?: "fixed" | "random";
}

export interface MultiscaleParameters extends Settling {
  /** The network to anneal. `groups` makes group updates on the fine one. Default `coarse`. */
  readonly scale?: "coarse" | "fine" | "alternating" | "groups";
  /** The first temperature. Default: 2α for a partition (more for large sets; α on the fine scale), and α / 20 for a cover. */
  readonly T0?: number;
  /** The rate of the cooling law. Default 1e-7. */
  readonly r?: number;
  /** Temperatures without a change after which it stops. Default 10. */
  readonly quiet?: number;
  /** Temperatures between two changes of scale, when alternating. Default 100. */
  readonly period?: number;
  /** The unit of energy. Default 10. */
  readonly alpha?: number;
  /** The bond between the units of a set. Default: 0.9 of its bound. */
  readonly delta1?: number;
  /** The cost of the dearest set. Default: 0.9 of its bound. */
  readonly delta2?: number;
  /** For a cover, the thresholds' offset. Default 0.1. */
  readonly delta3?: number;
  /** For a partition, the inhibition within a row. Default 2.1α. */
  readonly b?: number;
}

export interface AttractionParameters extends Settling {
  /** The slope of tanh, default 250. For a cover, the losers' rate, default 0.05. */
  readonly gamma?: number;
  /** The Euler step. Default: 1e-3 over the mean weight. */
  readonly dt?: number;
  /** The precision of the stop rule. Default 1e-8; for a cover, 1e-5. */
  readonly epsilon?: number;
  /** For a cover, the winner's rate. Default 0.05. */
  readonly b?: number;
  /** Cells start at random within this distance of 0. Default 1e-12; after the first run, 0.5 over the slope. */
  readonly x0?: number;
  /** Default 100,000, falling to 1,000 on large problems. */
  readonly maxSteps?: number;
}

export interface AnnealingParameters extends Settling {
  /** The first temperature. Default: the largest weight. */
  readonly T0?: number;
  /** What each temperature is multiplied by. Default 0.95. */
  readonly alpha?: number;
  /** Trials at each temperature. Default: 100 for each unit. */
  readonly L?: number;
  /** Temperatures without a change after which it stops. Default 10. */
  readonly ST?: number;
  /** The weight of the cover's size. Default 1. */
  readonly A?: number;
  /** The weight of uncovered edges. Default 1. */
  readonly B?: number;
  /** False gives plain annealing. Default true. */
  readonly degreeFactor?: boolean;
}

/** Each method's `parameters`. */
export interface MethodParameters {
  auto: Record<string, never>;
  greedy: Record<string, never>;
  boltzmann: BoltzmannParameters;
  adaptive: AdaptiveParameters;
  multiscale: MultiscaleParameters;
  attraction: AttractionParameters;
  annealing: AnnealingParameters;
}

export type Method = keyof MethodParameters;
