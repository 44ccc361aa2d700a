// Takes the place of support/event-loop.ts. In workerd, messages run ahead of timers, and would keep an abort from coming.

import { unnoticedMs } from "../support/clock.ts";

/** About a turn. */
const LONGEST_DELAY_MS = 4;

/**
 * Cloudflare's clock moves only to the time of each timer. A timer for the work just done is due already, and brings the
 * clock and the caller's own timers up to date.
 */
export function afterOtherEvents(callback: () => void): void {
  try {
    setTimeout(callback, Math.min(Math.floor(unnoticedMs()), LONGEST_DELAY_MS));
  } catch {
    // There are no timers outside a request.
    void Promise.resolve().then(callback);
  }
}
