import type { Encoder, RunSettings } from "../kernel/run.ts";
import { type Seed, seedWordsOf } from "../support/random.ts";
import type { Lane } from "./lane.ts";
import { LocalLane } from "./local.ts";
import { RemoteLane } from "./remote.ts";
import { Team } from "./team.ts";

/** A solve begins alone on the caller's thread. Most small ones end within this many ticks, and need no worker. */
export const OPENING_TICKS = 2_000_000;

export interface Spread {
  readonly seed: Seed;
  readonly threads: number;
  readonly usesWorkers: boolean;
  readonly isTimed: boolean;
}

/** A page's main thread, which a long solve should leave. jsdom has a document too, but no workers. */
export function isPage(): boolean {
  return "document" in globalThis && "Worker" in globalThis;
}

/** The lane that carries on from the opening. The answer is the same with workers or without. */
export function spread(
  first: LocalLane,
  module: WebAssembly.Module,
  encoder: Encoder,
  settings: RunSettings,
  { seed, threads, usesWorkers, isTimed }: Spread,
): Lane {
  const lanes = Array.from({ length: threads }, (_, i): Lane => {
    const own = i === 0 ? settings : { ...settings, seed: seedWordsOf(`${seed}/${i}`), team: [i, threads] as const };
    if (usesWorkers) return new RemoteLane(module, encoder, own, i === 0 ? first : undefined, threads);
    return i === 0 ? first : new LocalLane(module, encoder, own);
  });
  return threads === 1 ? lanes[0] : new Team(lanes, isTimed);
}
