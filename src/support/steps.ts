/** Work that yields now and then, so that a scheduler can look at the clock, and that ends with a `T`. */
export type Steps<T> = Generator<undefined, T, undefined>;

/** About a millisecond of reading. */
const ITEMS_PER_STEP = 1 << 14;
/** About a millisecond of a tight loop over a typed array. */
export const NUMBERS_PER_STEP = 1 << 17;

type Stretch = (start: number, end: number) => number | void;

const FINISHED = /* @__PURE__ */ done(undefined);

/**
 * Calls `work` on [0, count) a stretch at a time. It returns where it stopped, if that is short of `end`.
 * The first stretch is done at once, as a generator costs more than a small problem's work.
 */
export function inStretches(count: number, work: Stretch, length = ITEMS_PER_STEP): Steps<void> {
  const end = Math.min(count, length);
  const reached = end > 0 ? (work(0, end) ?? end) : 0;
  return reached < count ? laterStretches(count, work, length, reached) : FINISHED;
}

function* laterStretches(count: number, work: Stretch, length: number, start: number): Steps<void> {
  while (start < count) {
    yield;
    const end = Math.min(count, start + length);
    start = work(start, end) ?? end;
  }
}

/** Calls `work` on each row, whose entries start at these offsets, and yields after a stretch of entries. */
export function byRows(offsets: Int32Array, work: (row: number) => void): Steps<void> {
  return inStretches(offsets.length - 1, (start, end) => {
    let row = start;
    while (row < end && offsets[row] - offsets[start] < NUMBERS_PER_STEP / 2) work(row++);
    return row;
  });
}

export function isLongStretch(items: number): boolean {
  return items >= ITEMS_PER_STEP;
}

export function finishNow<T>(steps: Generator<unknown, T, undefined>): T {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

// eslint-disable-next-line require-yield -- It stands where other work has to pause.
export function* done<T>(value: T): Steps<T> {
  return value;
}
