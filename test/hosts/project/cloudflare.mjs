import * as entries from "./entries.mjs";
import scenario from "./scenario.cjs";

const { answerOf, answers, ENDLESS, HARD, SEEDED } = scenario;
const { solve } = entries.core;
const atStart = answerOf(await solve(HARD, SEEDED));
const pool = entries.pool.createPool({ workers: 1 });

/** As on Cloudflare's own servers, the clock stands still but for a timer, which finds it at the time it was set for. */
async function withStillClock(work) {
  const real = { performance, setTimeout };
  let time = 0;
  globalThis.performance = { now: () => time };
  globalThis.setTimeout = (callback, delay = 0) => {
    const due = time + delay;
    return real.setTimeout.call(globalThis, () => ((time = due), callback()), delay);
  };
  try {
    return await work();
  } finally {
    Object.assign(globalThis, real);
  }
}

/** Each has a clock of its own, as requests do. */
function timedSideBySide() {
  const timed = async (delay) => {
    await new Promise((resolve) => setTimeout(resolve, delay));
    const { stoppedBy, work } = await solve(HARD, { timeLimitMs: 100, workLimit: 1e9 });
    return [stoppedBy, Math.round(work / 1e8)];
  };
  return Promise.all([timed(0), timed(7)]);
}

const ROUTES = {
  "/ready": () => true,
  "/": () => answers(entries),
  "/at-start": () => atStart,
  "/still": () => withStillClock(() => answers(entries)),
  "/still-side-by-side": () => withStillClock(timedSideBySide),
  "/solve": async () => answerOf(await solve(HARD, SEEDED)),
  "/pooled": async () => answerOf(await pool.solve(HARD, SEEDED)),
  // The response ends the request, with both solves under way.
  "/drop": () => [solve(HARD, ENDLESS), pool.solve(HARD, ENDLESS)].length,
};

export default { fetch: async ({ url }) => Response.json(await ROUTES[new URL(url).pathname]()) };
