// `AbortSignal.any` is missing before Node 20.3 and leaks after it, and Node warns of a signal that has many listeners.

const callbacksOf = new WeakMap<AbortSignal, Set<() => void>>();

/** Calls back when the signal aborts, or at once if it has. Returns how to stop waiting. A signal gets one listener in all. */
export function onAbort(signal: AbortSignal | undefined, callback: () => void): () => void {
  if (signal?.aborted) callback();
  if (!signal || signal.aborted) return () => undefined;
  const callbacks = callbacksOf.get(signal) ?? listenTo(signal);
  callbacks.add(callback);
  return () => void callbacks.delete(callback);
}

function listenTo(signal: AbortSignal): Set<() => void> {
  const callbacks = new Set<() => void>();
  callbacksOf.set(signal, callbacks);
  signal.addEventListener("abort", () => callbacks.forEach((callback) => callback()), { once: true });
  return callbacks;
}

/** Runs `work` with a signal that aborts when any of these does. */
export async function withAnyOf<T>(
  signals: readonly (AbortSignal | undefined)[],
  work: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  const any = new AbortController();
  const unlinks = signals.map((signal) => onAbort(signal, () => any.abort()));
  try {
    return await work(any.signal);
  } finally {
    for (const unlink of unlinks) unlink();
  }
}

/** Waits in `line` until it is called from there, or the signal aborts, which it must not have yet. */
export function waitIn(line: Set<() => void>, signal?: AbortSignal, onWake?: () => void): Promise<void> {
  return new Promise((resolve) => {
    const wake = (): void => {
      line.delete(wake);
      unlink();
      onWake?.();
      resolve();
    };
    line.add(wake);
    const unlink = onAbort(signal, wake);
  });
}
