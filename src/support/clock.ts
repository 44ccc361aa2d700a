// Milliseconds that pass even where the clock stands still: under fake timers, and in Cloudflare Workers during a computation.

const TICKS_PER_MS = 1e6;
/** A clock that moves again within this long is only coarse, and the ticks that were counted meanwhile are dropped. */
const COARSEST_MS = 200;

let reading = 0;
/** The ticks, as milliseconds, since the clock last moved; and those of earlier standstills. */
let stillMs = 0;
let aheadMs = 0;

export function now(): number {
  const latest = (globalThis.performance ?? Date).now();
  if (latest !== reading) {
    if (stillMs > COARSEST_MS) aheadMs += stillMs;
    stillMs = 0;
    reading = latest;
  }
  return latest + aheadMs + stillMs;
}

/** Work that has just been done. It counts only if the clock has not noticed. */
export function countTicks(ticks: number): void {
  stillMs += ticks / TICKS_PER_MS;
}

/** The work since the clock last moved. */
export function unnoticedMs(): number {
  return stillMs;
}
