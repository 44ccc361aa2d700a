import type { Label } from "../problems/types.ts";
import type { SolveOptions, StopReason } from "../solving/types.ts";

export type EnumerateOptions<Selected extends Label = Label> = SolveOptions<Selected> & {
  /** The most answers to list. Default: all. */
  readonly count?: number | undefined;
  /** List only answers whose objective is at most this far from the best. 0 gives every optimum. */
  readonly within?: number | undefined;
  /** The fewest picks in which any two answers differ. Swapping one pick for another counts as two. Default 1. */
  readonly differBy?: number | undefined;
  /** False lists the answers in any order, which is much faster. Default true: the best comes first. */
  readonly ordered?: boolean | undefined;
};

/** How a list of answers ended. */
export interface ListEnd {
  /** It is proved that the list has every answer that was asked for, `count` aside. False until the list has ended. */
  readonly complete: boolean;
  /** `proof` if the list is complete, and `count` if it ended there. Undefined until it has ended. */
  readonly stoppedBy: StopReason | "count" | undefined;
}
