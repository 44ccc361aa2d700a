// Seeded instances shaped like users' own work: local, clustered or nested, unlike the research sets.

import type { Instance } from "../support/instances.ts";
import { guards, labels, matching, roads } from "./graphs.ts";
import { generator, type Random } from "./random.ts";
import { bookings, sites, tests } from "./sets.ts";
import { backup, mostly, reach, smoke, themed, zoned } from "./variants.ts";

export interface Family {
  /** From small to large. Absent for a single instance, where only the solvers take the seed. */
  readonly sizes?: readonly number[];
  make(size: number, seed: number): Instance | Promise<Instance>;
}

function seeded(draw: (random: Random, size: number) => Instance, sizes: Family["sizes"]): Family {
  return { sizes, make: (size, seed) => draw(generator(seed), size) };
}

/** Loaded on demand, because the playground brings its charts. */
function example(name: "map" | "sensors"): Family {
  return { make: async () => (await import("./playground.ts"))[name]() };
}

export const FAMILIES: Readonly<Record<string, Family>> = {
  labels: seeded(labels, [300, 1000, 4000]),
  sites: seeded(sites, [1000, 4000, 16_000]),
  tests: seeded(tests, [300, 1500, 6000]),
  bookings: seeded(bookings, [500, 2000, 8000]),
  matching: seeded(matching, [1000, 5000, 25_000]),
  guards: seeded(guards, [30, 70, 150]),
  roads: seeded(roads, [2000, 20_000, 100_000]),
  map: example("map"),
  sensors: example("sensors"),
};

/** The same work with budgets, demands and limits. */
export const VARIANTS: Readonly<Record<string, Family>> = {
  reach: seeded(reach, [1000, 8000]),
  smoke: seeded(smoke, [200, 1500]),
  mostly: seeded(mostly, [200, 1500]),
  backup: seeded(backup, [1000, 8000]),
  zoned: seeded(zoned, [1000, 8000]),
  themed: seeded(themed, [300, 2000]),
};

export const ALL_FAMILIES = { ...FAMILIES, ...VARIANTS };

export const SIZE_NAMES: readonly string[] = ["small", "medium", "large"];
