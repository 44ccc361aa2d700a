// The room in which Asyncify saves the call stack of a paused solve. The build proves that it is enough for every
// function at once, with those that can call themselves counted `MOST_LEVELS` times (scripts/check-stack.js).

/** No function may be on the stack more often. Every recursion must stop before this depth. */
export const MOST_LEVELS = 50;
const PAUSED_STACK_BYTES = 65_536;

/** Asyncify's record (the next free address, then the end), followed by the room. */
const PAUSED_STACK = memory.data(8 + PAUSED_STACK_BYTES, 8);

/** Returns the address of the record. */
export function resetPausedStack(): usize {
  store<usize>(PAUSED_STACK, PAUSED_STACK + 8);
  store<usize>(PAUSED_STACK, PAUSED_STACK + 8 + PAUSED_STACK_BYTES, 4);
  return PAUSED_STACK;
}
