// How coverpack did against the best of its peers.

import { median } from "../../src/support/statistics.ts";
import { OURS } from "./lineup.ts";
import { type Heat, isBetter, type Outcome, showSeconds, showValue } from "./outcome.ts";

/** Each list has a line for an instance. */
export interface Summary {
  readonly instances: number;
  readonly provedBy: Readonly<Record<string, number>>;
  /** Absent unless coverpack and a peer both ran. */
  readonly comparison?: {
    readonly provedByAPeer: number;
    readonly provedOnlyByUs: number;
    readonly provedOnlyByAPeer: readonly string[];
    readonly worseValues: readonly string[];
    readonly slowerProofs: readonly string[];
    /** Over all that a peer proves, with 0 where coverpack does not. */
    readonly medianRatio: number | null;
    readonly medianRatioWhereBothProve: number | null;
  };
  readonly errors: readonly string[];
}

const ownIn = ({ outcomes }: Heat): Outcome | undefined => outcomes.find(({ solver }) => solver === OURS);
const peersIn = ({ outcomes }: Heat): Outcome[] => outcomes.filter(({ solver }) => solver !== OURS);
const titleOf = ({ family, name, seed }: Heat): string => `${family}/${name}, seed ${seed}`;

function proofSeconds(outcome: Outcome | undefined): number {
  return (outcome?.proved ? outcome.seconds : null) ?? Infinity;
}

function peerProofSeconds(heat: Heat): number {
  return Math.min(...peersIn(heat).map(proofSeconds));
}

/** The quickest peer's time to a proof over coverpack's: 0 if only a peer proves it, and undefined if no peer does. */
export function ratioIn(heat: Heat): number | undefined {
  const [own, theirs] = [ownIn(heat), peerProofSeconds(heat)];
  return own && theirs < Infinity ? theirs / proofSeconds(own) : undefined;
}

function worseValueIn(heat: Heat): string[] {
  const own = ownIn(heat)?.value ?? null;
  const better = peersIn(heat).filter(({ value }) => isBetter(value, own, heat.sense));
  const theirs = better.map(({ solver, value }) => `${showValue(value)} (${solver})`).join(" and ");
  return theirs ? [`${titleOf(heat)}: ${showValue(own)} against ${theirs}`] : [];
}

function compare(heats: readonly Heat[]): Summary["comparison"] {
  const byAPeer = heats.filter((heat) => peerProofSeconds(heat) < Infinity);
  const byBoth = byAPeer.filter((heat) => ownIn(heat)?.proved);
  const medianRatio = (some: readonly Heat[]): number | null =>
    some.length > 0 ? median(some.flatMap((heat) => ratioIn(heat) ?? [])) : null;
  const [own, theirs] = [(heat: Heat): number => proofSeconds(ownIn(heat)), peerProofSeconds];
  return {
    provedByAPeer: byAPeer.length,
    provedOnlyByUs: heats.filter((heat) => ownIn(heat)?.proved).length - byBoth.length,
    provedOnlyByAPeer: byAPeer
      .filter((heat) => !byBoth.includes(heat))
      .map((heat) => `${titleOf(heat)}: in ${showSeconds(theirs(heat))} s`),
    worseValues: heats.flatMap(worseValueIn),
    slowerProofs: byBoth
      .filter((heat) => own(heat) > theirs(heat))
      .map((heat) => `${titleOf(heat)}: ${showSeconds(own(heat))} s against ${showSeconds(theirs(heat))} s`),
    medianRatio: medianRatio(byAPeer),
    medianRatioWhereBothProve: medianRatio(byBoth),
  };
}

export function summarise(heats: readonly Heat[]): Summary {
  const provedBy: Record<string, number> = {};
  for (const { solver, proved } of heats.flatMap(({ outcomes }) => outcomes))
    provedBy[solver] = (provedBy[solver] ?? 0) + Number(proved);
  const contested = heats.filter((heat) => ownIn(heat) && peersIn(heat).length > 0);
  return {
    instances: heats.length,
    provedBy,
    comparison: contested.length > 0 ? compare(contested) : undefined,
    errors: heats.flatMap((heat) => heat.errors.map((error) => `${titleOf(heat)}: ${error}`)),
  };
}
