export interface BenchmarkOptions {
  /** Turns that each engine has at each case, each with its own seed. Default 3. */
  readonly rounds?: number;
  /** The length of a turn, which follows as long a warm-up. Default 50. */
  readonly milliseconds?: number;
  /** Also time a whole run of each of the papers' methods. Default false. */
  readonly methods?: boolean;
  /** Measure only the cases whose `name/input` contains this text. */
  readonly only?: string;
  /** Ends the benchmark early. The report then has the cases that were finished. */
  readonly signal?: AbortSignal;
  /** Called as each case is finished, with the number of cases in all. */
  readonly onRow?: (row: BenchmarkRow, total: number) => void;
}

export interface Timing {
  /** Of one sample. */
  readonly medianMs: number;
  /** The interquartile range, as a share of the median. */
  readonly spread: number;
}

export interface BenchmarkRow {
  /** One hot loop, or a whole run of a method. */
  readonly kind: "loop" | "method";
  readonly name: string;
  readonly input: string;
  readonly javascript: Timing;
  /** The JavaScript twin, compiled to WebAssembly without SIMD. */
  readonly scalar: Timing;
  /** The kernel's own code. */
  readonly simd: Timing;
  /** JavaScript's time over the kernel's: the median of the rounds' ratios. */
  readonly ratio: number;
  /** For a loop, the input's way into WebAssembly's memory and the output's way back. */
  readonly copy?: Timing;
}

export interface BenchmarkReport {
  readonly rounds: number;
  readonly milliseconds: number;
  /** False if the signal ended it. */
  readonly complete: boolean;
  /** Of the loops' ratios: the geometric mean, the same on the dense input, and the lowest. Null if none was measured. */
  readonly summary: { readonly mean: number | null; readonly denseMean: number | null; readonly lowest: number | null };
  readonly rows: readonly BenchmarkRow[];
}
