// What is measured.

export const LOOPS = [
  "ΔC evaluation",
  "sigmoid acceptance",
  "penalty increments",
  "coarse-net weights",
  "Euler steps",
  "swap step",
] as const;
export const METHODS = ["boltzmann", "adaptive", "multiscale", "attraction", "annealing"] as const;
export const LOOP_INPUTS = ["small", "dense", "sparse"] as const;

export interface CaseName {
  /** One hot loop, or a whole run of a method. */
  readonly kind: "loop" | "method";
  readonly name: string;
  readonly input: string;
}

export const CATALOGUE: readonly CaseName[] = [
  ...LOOPS.flatMap((name) => LOOP_INPUTS.map((input) => ({ kind: "loop" as const, name, input }))),
  ...METHODS.flatMap((name) =>
    (name === "multiscale" ? ["partition"] : ["dense", "sparse"]).map((input) => ({
      kind: "method" as const,
      name,
      input,
    })),
  ),
];
