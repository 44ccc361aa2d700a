// How long work may hold the event loop, and how long it may wait.

import { now } from "../support/clock.ts";
import { afterOtherEvents } from "../support/event-loop.ts";

/** All solves together hold the event loop for about this long at a time. */
export const TURN_MS = 3;
const WATCH_MS = 10;

/** The turns of work that shares them with no other. */
export class Turn {
  private endsAt = now() + TURN_MS;

  get isOver(): boolean {
    return now() >= this.endsAt;
  }

  /** Lets other events go first. */
  async next(): Promise<void> {
    await new Promise<void>(afterOtherEvents);
    this.endsAt = now() + TURN_MS;
  }
}

/** Waits for a worker's reply, but no longer than the clock and the signal may go unwatched. */
export function watching(reply: Promise<unknown>): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, WATCH_MS);
    void reply.then(() => (clearTimeout(timer), resolve()));
  });
}
