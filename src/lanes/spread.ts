import type { Encoder, RunSettings } from "../kernel/run.ts";
import type { Plan } from "../solving/options.ts";
import { seedWordsOf } from "../support/random.ts";
import type { Lane } from "./lane.ts";
import { LocalLane } from "./local.ts";
import { RemoteLane } from "./remote.ts";
import { Team } from "./team.ts";

/** A solve begins alone on the caller's thread. Most small ones end within this many ticks, and need no worker. */
export const OPENING_TICKS = 2_000_000;

/** A page's main thread, which a long solve should leave. jsdom has a document too, but no workers. */
export function isPage(): boolean {
  return "document" in globalThis && "Worker" in globalThis;
}

/** The lane that carries on from the opening. The answer is the same with workers or without. */
export function spread(
  first: LocalLane,
  encoder: Encoder,
  settings: RunSettings,
  { seed, threads, timeLimitMs }: Plan,
  usesWorkers: boolean,
): Lane {
  const lanes = Array.from({ length: threads }, (_, i): Lane => {
    const own = i === 0 ? settings : { ...settings, seed: seedWordsOf(`${seed}/${i}`), team: [i, threads] as const };
    if (usesWorkers) return new RemoteLane(encoder, own, i === 0 ? first : undefined, threads);
    return i === 0 ? first : new LocalLane(encoder, own);
  });
  return threads === 1 ? lanes[0] : new Team(lanes, timeLimitMs !== undefined);
}
