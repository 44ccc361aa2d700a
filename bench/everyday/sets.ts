// The everyday families that are set systems.

import type { Instance } from "../support/instances.ts";
import { near, places } from "./plane.ts";
import { below, type Random, times } from "./random.ts";
import { ofSets } from "./statement.ts";

const SITE_REACH = 2.2;
const BRANCHES_PER_MODULE = 40;

/** Depots, at some of the homes, that bring every home within reach. */
export function sites(random: Random, count: number): Instance {
  const homes = places(random, count);
  const around = near(homes, SITE_REACH);
  const sets = homes
    .filter(() => random() < 0.4)
    .map(([x, y]) => around([x, y]).filter((i) => Math.hypot(homes[i][0] - x, homes[i][1] - y) < SITE_REACH));
  const costs = sets.map(() => 10 + below(random, 10));
  return ofSets("set-cover", sets, costs);
}

/** The quickest tests that reach every branch. Early modules, and a module's early branches, are reached most. */
export function tests(random: Random, count: number): Instance {
  const modules = Math.ceil(count / 8);
  const reachedIn = (module: number): number[] =>
    times(BRANCHES_PER_MODULE, (depth) => BRANCHES_PER_MODULE * module + depth).filter(
      (_, depth) => random() < 0.9 ** depth,
    );
  const sets = times(count, () => {
    const called = times(3 + below(random, 8), () => Math.floor(modules * random() ** 2));
    return [...new Set(called.flatMap(reachedIn))];
  });
  const durations = sets.map((set) => Math.ceil(20 + set.length * (0.5 + 2 * random())));
  return ofSets("set-cover", sets, durations);
}

/** Stays in rooms over a year. Each guest, a negative element, asks for four and gets one at most. */
export function bookings(random: Random, count: number): Instance {
  const rooms = Math.ceil(count / 250);
  const sets = times(count, (request) => {
    const [guest, room, arrival] = [-1 - (request >> 2), below(random, rooms), below(random, 330)];
    return [guest, ...times(1 + below(random, 14), (night) => room * 365 + arrival + night)];
  });
  const prices = sets.map((set) => (set.length - 1) * (80 + below(random, 60)));
  return ofSets("set-packing", sets, prices);
}
