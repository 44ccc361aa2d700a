/**
 * Calls `work` on each item, with at most `window` results pending or unread, and yields them. A source that stalls
 * holds back no result. If it throws, the results before that come first. An abort takes no more items.
 */
export async function* mapStream<T, R>(
  source: Iterable<T> | AsyncIterable<T>,
  work: (item: T, index: number) => Promise<R>,
  window: number,
  isOrdered: boolean,
  signal?: AbortSignal,
): AsyncGenerator<R, void, undefined> {
  /** By their places in the output. */
  const ready = new Map<number, R>();
  let [taken, settled, given] = [0, 0, 0];
  let [isFed, isDropped] = [false, false];
  let failure: { error: unknown } | undefined;
  let wakeReader: (() => void) | undefined;
  let wakeFeeder: (() => void) | undefined;

  const feed = async (): Promise<void> => {
    if (isDropped) return;
    for await (const item of source) {
      if (isDropped) return;
      const index = taken++;
      work(item, index).then(
        (result) => {
          ready.set(isOrdered ? index : settled++, result);
          wakeReader?.();
        },
        (error: unknown) => {
          failure = { error };
          taken = given;
          endIntake();
        },
      );
      if (taken - given >= window && !isDropped) await new Promise<void>((resolve) => (wakeFeeder = resolve));
      if (isDropped) return;
    }
  };
  const endIntake = (): void => {
    isFed = isDropped = true;
    wakeReader?.();
    wakeFeeder?.();
  };
  if (signal?.aborted) endIntake();
  signal?.addEventListener("abort", endIntake);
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
    signal?.removeEventListener("abort", endIntake);
    endIntake();
  }
}
