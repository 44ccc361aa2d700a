import { nodeModule } from "./node-modules.ts";

type Schedule = (callback: () => void) => unknown;

/** Browsers delay a nested timeout by 4 ms, but not a message. */
function byMessage(callback: () => void): void {
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = (): void => {
    port1.close();
    callback();
  };
  port2.postMessage(undefined);
}

/**
 * The quickest first. They are taken now, so that timers which a test fakes later do not hold up a solve. One that is
 * faked already, by Jest, Vitest or Sinon, has a `clock`.
 */
const ways = [
  (globalThis as { setImmediate?: Schedule }).setImmediate,
  byMessage,
  nodeModule("timers")?.setImmediate,
  globalThis.setTimeout,
  (callback: () => void): unknown => Promise.resolve().then(callback),
].filter((way) => way && !("clock" in way)) as Schedule[];

/** Calls back once other events have had their turn. A way that is missing here, or that throws, is not tried again. */
export function afterOtherEvents(callback: () => void): void {
  const [schedule] = ways;
  try {
    schedule(callback);
  } catch {
    ways.shift();
    afterOtherEvents(callback);
  }
}
