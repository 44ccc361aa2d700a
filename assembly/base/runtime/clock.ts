// Work is counted in ticks (a nanosecond or two each), so that it is the same on every machine.

import { pause } from "./host";

let ticks: i64 = 0;
let sliceEnd: i64 = 0;
let swapCount: i64 = 0;

export function resetClock(): void {
  ticks = 0;
  sliceEnd = 0;
  swapCount = 0;
}

export function allowTicks(count: i64): void {
  sliceEnd = ticks + count;
}

@inline
export function now(): i64 {
  return ticks;
}

/** Counts work without pausing: for hot loops, which stay free of Asyncify's bookkeeping. */
@inline
export function spend(count: i64): void {
  ticks += count;
}

/** Counts work, and pauses if the slice is used up. The solve may be stopped at any such point. */
@inline
export function pace(count: i64): void {
  ticks += count;
  if (ticks >= sliceEnd) pause();
}

@inline
export function countSwap(): void {
  swapCount++;
}

/** The swaps that the edge-penalty search has made, for benchmarks. */
export function swaps(): f64 {
  return f64(swapCount);
}
