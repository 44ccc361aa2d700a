import { Turn } from "../solving/pace.ts";
import { onAbort } from "../support/signals.ts";

export interface Intake {
  /** At most this many results are pending or unread. */
  readonly window: number;
  /** While this holds, an item is taken only if no other is pending. */
  readonly isFull?: () => boolean;
  /** An abort takes no more items. */
  readonly signal?: AbortSignal;
}

/**
 * Calls `work` on each item, and yields the results. A source that stalls holds back no result. If it throws, the
 * results before that come first.
 */
export async function* mapStream<T, R>(
  source: Iterable<T> | AsyncIterable<T>,
  work: (item: T, index: number) => Promise<R>,
  { window, isFull, signal }: Intake,
  isOrdered: boolean,
): AsyncGenerator<R, void, undefined> {
  /** By their places in the output. */
  const ready = new Map<number, R>();
  let [taken, settled, given] = [0, 0, 0];
  let [isFed, isDropped] = [false, false];
  let failure: { error: unknown } | undefined;
  let wakeReader: (() => void) | undefined;
  let wakeFeeder: (() => void) | undefined;

  const mustWait = (): boolean => !isDropped && (taken - given >= window || (settled < taken && isFull?.() === true));
  const feed = async (): Promise<void> => {
    const turn = new Turn();
    if (isDropped) return;
    for await (const item of source) {
      if (isDropped) return;
      const index = taken++;
      work(item, index).then(
        (result) => {
          ready.set(isOrdered ? index : settled, result);
          settled++;
          wakeReader?.();
          wakeFeeder?.();
        },
        (error: unknown) => {
          failure = { error };
          taken = given;
          endIntake();
        },
      );
      while (mustWait()) await new Promise<void>((resolve) => (wakeFeeder = resolve));
      if (turn.isOver) await turn.next();
      if (isDropped) return;
    }
  };
  const endIntake = (): void => {
    isFed = isDropped = true;
    wakeReader?.();
    wakeFeeder?.();
  };
  const unlink = onAbort(signal, endIntake);
  void feed()
    .catch((error: unknown) => (failure = { error }))
    .finally(() => {
      isFed = true;
      wakeReader?.();
    });

  try {
    while (!isFed || given < taken) {
      if (!ready.has(given)) {
        await new Promise<void>((resolve) => (wakeReader = resolve));
        continue;
      }
      const result = ready.get(given) as R;
      ready.delete(given++);
      wakeFeeder?.();
      yield result;
    }
    if (failure) throw failure.error;
  } finally {
    unlink();
    endIntake();
  }
}
